'use server'
import { withForm } from 'withform'
import { z } from 'zod'

const item = z.object({
  title: z.string(),
  kind: z.enum(['a', 'b']).optional(),
  notes: z.array(z.string()),
  file: z
    .file()
    .transform(({ name }) => name)
    .optional(),
})

export const save = withForm(
  z.object({ items: z.array(item).min(1, 'Add an item'), flags: z.array(z.object({ on: z.boolean() })) }),
  async (data, { fail }) => {
    const index = data.items.findIndex(({ title }) => title === 'banned')
    return index < 0 ? data : fail({ [`items[${index}].title`]: 'Not for sale' })
  },
  { limits: { rows: 6 } },
)
