'use server'
import { cookies } from 'next/headers'
import { withForm } from 'withform'
import { z } from 'zod'

const order = z.object({
  currency: z.string(),
  country: z.string(),
  city: z.string(),
  plan: z.enum(['free', 'pro']),
  news: z.boolean(),
  note: z.string().optional(),
})

export const saveOrder = withForm(order, async (data) => {
  ;(await cookies()).set('order', JSON.stringify(data))
  return data
})
