'use server'
import { withForm } from 'withform'
import { z } from 'zod'

const booking = z.object({ name: z.string(), seats: z.coerce.number().max(4, 'Four at most') })

export const book = withForm(booking, async ({ name, seats }) => ({ name, price: seats * 12 }))
