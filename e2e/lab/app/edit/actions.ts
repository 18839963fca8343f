'use server'
import { revalidatePath } from 'next/cache'
import { withForm } from 'withform'
import { z } from 'zod'
import { saveRow } from './rows'

const row = z.object({
  title: z.string().toUpperCase(),
  price: z.number(),
  day: z.date(),
  created: z.date(),
  starts: z.date(),
  state: z.enum(['open', 'closed']),
  public: z.boolean(),
  lines: z.array(z.object({ id: z.int(), at: z.date() })),
})

export const update = withForm(
  row,
  async (data, { args: [key] }) => {
    saveRow(key, data)
    revalidatePath('/edit')
  },
  { args: [z.string()], locale: 'de', timeZone: 'Europe/Berlin' },
)
