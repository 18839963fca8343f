'use server'
import { withForm } from 'withform'
import { date } from 'withform/fields'
import { z } from 'zod'

const schema = z.object({
  name: z.string().trim().min(1, 'Enter your full name').max(80),
  email: z.email('Enter an email address, such as name@example.com'),
  start: date({ format: 'DD/MM/YYYY', message: 'Enter a start date, such as 27/03/2027' }),
  plot: z.enum(['quarter', 'half', 'full'], 'Choose a plot size'),
  crops: z.array(z.enum(['vegetables', 'fruit', 'flowers'])).min(1, 'Choose at least one thing to grow'),
  plans: z.string().trim().min(20, 'Describe your plans in 20 characters or more').max(2000),
})

// A live check reaches this same action, which then runs the schema but never the handler.
export const apply = withForm(schema, async (application) => application)
