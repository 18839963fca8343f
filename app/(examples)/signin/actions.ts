'use server'
import { redirect } from 'next/navigation'
import { parseForm, withForm } from 'withform'
import { rateLimit } from 'withform/guards'
import { z } from 'zod'
import { startSession } from '../../_models/sessions'
import { authenticate } from '../../_models/users'

const schema = z.object({
  email: z.email().max(254).toLowerCase(),
  password: z.string().max(200),
})

// Guesses are counted for each address, as the schema reads it: another spelling or another network buys no more.
const withLimit = withForm
  .use(async ({ next, formData }) => {
    const result = await parseForm(schema, formData)
    // Invalid input tries no password, so there is nothing to count.
    return result.status === 'success' ? next({ email: result.data.email }) : result
  })
  .use(rateLimit({ key: ({ ctx }) => ctx.email, limit: 5, seconds: 60 }))

export const signIn = withLimit(schema, async ({ email, password }, { fail }) => {
  const id = await authenticate(email, password)
  if (id === undefined) return fail('Wrong email or password')
  await startSession(id)
  redirect('/profile')
})
