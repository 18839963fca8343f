'use server'
import { withForm } from 'withform'
import { z } from 'zod'

const required = { error: 'Needed' }

const schema = z.object({
  name: z.string(required),
  notes: z.string(required),
  seats: z.int(required),
  plan: z.enum(['free', 'team'], required),
  city: z.enum(['c1', 'c2'], required),
  meals: z.array(z.enum(['breakfast', 'dinner'])).min(1, required),
  billing: z.enum(['monthly', 'yearly'], required),
  terms: z.literal(true, required),
  alerts: z.literal(true, required),
  starts: z.date(required),
  photo: z.file(required).transform((file) => file.text()),
})

const echo = (data: object) => JSON.stringify(data)

export const shadcn = withForm(schema.omit({ meals: true }), echo)
export const aria = withForm(schema.pick({ name: true, seats: true, plan: true, starts: true }), echo)
export const mui = withForm(schema.pick({ name: true, plan: true, city: true, terms: true }), echo)
export const select = withForm(schema.pick({ city: true, meals: true }), echo)

/** Takes anything, and answers with the entries as they came. */
export const entries = withForm(z.object({}), (_, { formData }) => {
  const names = Object.keys(schema.shape).filter((name) => name !== 'photo')
  const shown = names.filter((name) => formData.has(name)).map((name) => [name, formData.getAll(name).join()])
  return echo(Object.fromEntries(shown))
})
