'use server'
import { withForm } from 'withform'
import { onlyIf } from 'withform/fields'
import { z } from 'zod'

const registration = z.object({
  name: z.string().min(3),
  news: z.boolean(),
  ship: z.boolean(),
  city: onlyIf((values) => values.ship, z.string()),
  country: z.string(),
  guests: z.array(z.object({ name: z.string() })),
  password: z.string().min(4),
})

export const register = withForm(
  registration,
  async ({ password, ...data }, { fail }) =>
    data.name === 'taken' ? fail({ name: 'Already registered' }) : { ...data, length: password.length },
  { steps: [['name', 'news'], ['ship', 'city', 'country', 'guests'], ['password']] },
)
