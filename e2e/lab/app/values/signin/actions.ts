'use server'
import { cookies } from 'next/headers'
import { redirect } from 'next/navigation'
import { withForm } from 'withform'
import { z } from 'zod'

const credentials = z.object({ user: z.string(), password: z.string(), leave: z.boolean() })

export const signIn = withForm(credentials, async ({ user, leave }) => {
  if (leave) redirect('/done')
  ;(await cookies()).set('user', user)
  return user
})
