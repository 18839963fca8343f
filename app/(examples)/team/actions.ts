'use server'
import { revalidatePath } from 'next/cache'
import { withForm } from 'withform'
import { z } from 'zod'
import { updateMember } from '../../_models/members'

const schema = z.object({
  id: z.int(),
  name: z.string('Enter a name').trim().min(1, 'Enter a name').max(80),
  role: z.enum(['Owner', 'Editor', 'Viewer']),
  projects: z.array(z.enum(['Atlas', 'Beacon', 'Comet'])).max(3),
  notes: z.string().max(200).nullable(),
  digest: z.boolean(),
})

export const saveMember = withForm(schema, async (member, { fail }) => {
  if (!(await updateMember(member))) return fail('This member is no longer in the team')
  revalidatePath('/team')
  return { name: member.name }
})
