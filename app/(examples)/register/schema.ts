import { onlyIf } from 'withform/fields'
import { z } from 'zod'

const guest = z.object({
  name: z.string().trim().min(1, 'Enter the guest’s name').max(80),
  vegetarian: z.boolean(),
})

export const schema = z.object({
  name: z.string().trim().min(1, 'Enter your name').max(80),
  email: z.email().max(254).toLowerCase(),
  ticket: z.enum(['standard', 'student', 'supporter'], 'Choose a ticket'),
  guests: z.array(guest).max(3, 'Bring three guests at most'),
  byPost: z.boolean(),
  address: onlyIf((values) => values.byPost, z.string().min(1, 'Enter the address').max(300)),
  conduct: z.literal(true, 'Accept the code of conduct to attend'),
})
