'use server'
import { withForm } from 'withform'
import * as z from 'zod'

const booking = z.object({ name: z.string(), seats: z.number().max(4, 'Four at most') })

export const book = withForm(booking, async ({ name, seats }) => ({ name, price: seats * 12 }))
