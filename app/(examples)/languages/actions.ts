'use server'
import { withForm } from 'withform'
import { z } from 'zod'
import { pickLanguage } from './language'
import { messages } from './messages'

// Nothing is global, so requests in different languages never mix.
const withLanguage = withForm
  .use(async ({ next, formData }) => next(await pickLanguage(formData.get('lang'))))
  .extend({
    messages: ({ ctx }) => messages[ctx.language],
    locale: ({ ctx }) => ctx.locale,
  })

const schema = z.object({
  name: z.string().min(2).max(80),
  amount: z.number().min(0.5),
  day: z.iso.date(),
})

export const pledge = withLanguage(schema, async (gift) => gift)
