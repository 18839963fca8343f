'use server'
import { withForm } from 'withform'
import { z } from 'zod'

const schema = z.object({
  digest: z.enum(['daily', 'weekly', 'monthly'], 'Choose how often'),
  mentions: z.boolean(),
  quietHours: z.boolean(),
  consent: z.literal(true, 'Tick this to get any message'),
})

export const saveNotifications = withForm(schema, async (settings) => settings)
