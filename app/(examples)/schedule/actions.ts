'use server'
import { withForm } from 'withform'
import { z } from 'zod'
import { TOPICS } from './topics'

const schema = z.object({
  title: z.string('Enter a title').trim().max(120),
  slug: z.string('Enter an address').regex(/^[a-z0-9]+(-[a-z0-9]+)*$/, 'Use small letters, digits and hyphens'),
  topics: z.array(z.enum(TOPICS)).min(1, 'Choose a topic'),
  publishOn: z.date('Choose a day'),
})

export const schedulePost = withForm(schema, async (post) => post)
