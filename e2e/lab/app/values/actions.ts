'use server'
import { revalidatePath } from 'next/cache'
import { cookies } from 'next/headers'
import { redirect } from 'next/navigation'
import { withForm } from 'withform'
import { z } from 'zod'
import { findMember, updateMember } from './records'

const member = z.object({
  version: z.int(),
  name: z.string().min(2, 'Too short'),
  city: z.string(),
  zip: z.string().length(4, 'Four digits'),
  notes: z.string().nullable(),
  news: z.boolean(),
  tags: z.array(z.string()),
  badge: z.string().nullable(),
  stars: z.int(),
  lines: z.array(z.object({ id: z.int().optional(), text: z.string() })),
})

const signedIn = withForm.use(async ({ next }) => {
  if ((await cookies()).has('signed-out')) redirect('/done')
  return next({})
})

export const saveMember = signedIn(
  member,
  async (data, { args: [key, who], fail }) => {
    if (data.version !== findMember(key, who).version) return fail('Someone else has changed this')
    updateMember(key, who, data)
    revalidatePath('/values')
    return data
  },
  { args: [z.string(), z.string()] },
)

/** A plain Server Action, for a button's own `formAction`. */
export async function preview(formData: FormData): Promise<void> {
  ;(await cookies()).set('previewed', String(formData.get('name')))
}
