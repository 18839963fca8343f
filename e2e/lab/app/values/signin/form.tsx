'use client'
import type { ReactNode } from 'react'
import { Form, useForm } from 'withform/react'
import { Input } from '../../parts'
import { signIn } from './actions'

function noteSuccess(user: string): void {
  const { dataset } = document.body
  dataset.successes = `${dataset.successes ?? ''}${user};`
}

export function SignInForm(): ReactNode {
  const { form, fields } = useForm(signIn, { onSuccess: noteSuccess })
  return (
    <Form form={form}>
      <Input field={fields.user} label="User" />
      <Input field={fields.password} label="Password" type="password" />
      <Input field={fields.leave} label="Leave" type="checkbox" />
      <button type="submit">Sign in</button>
    </Form>
  )
}
