'use server'
import { redirect } from 'next/navigation'
import { withForm } from 'withform'
import { crossCheck } from 'withform/fields'
import { z } from 'zod'
import { startSession } from '../../_models/sessions'
import { createUser } from '../../_models/users'

const schema = z
  .object({
    name: z.string().trim().min(1, 'Enter your name').max(80),
    email: z.email().max(254).toLowerCase(),
    password: z.string().min(8, 'Use at least 8 characters').max(200),
    repeatPassword: z.string(),
  })
  .check(
    crossCheck(['password', 'repeatPassword'], ({ password, repeatPassword }) => password === repeatPassword, {
      path: 'repeatPassword',
      message: 'The passwords differ',
    }),
  )

export const signUp = withForm(schema, async (data) => {
  // For a taken address the model throws a FormError, which lands beside the input.
  await startSession(await createUser(data))
  redirect('/profile')
})
