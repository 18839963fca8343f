'use server'
import { withForm } from 'withform'
import { z } from 'zod'

const item = z.object({
  topic: z.string('Enter a topic').max(120),
  minutes: z.int().min(1).max(240),
})

const schema = z.object({ items: z.array(item).min(1, 'Add an item').max(50) })

export const saveAgenda = withForm(schema, async (agenda) => agenda)
