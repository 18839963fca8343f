'use client'
import type { ReactNode } from 'react'
import { Form, useForm } from 'withform/react'
import { FormErrors } from '../form-errors'
import { signIn } from './actions'
import styles from './signin.module.css'

export function SignInForm(): ReactNode {
  const { form, fields } = useForm(signIn)
  return (
    <Form form={form} className={styles.form}>
      <h1>Welcome back.</h1>
      <FormErrors errors={form.errors} />
      <p>
        <label {...fields.email.label()}>Email</label>
        <input {...fields.email.input('email')} autoComplete="username" />
        <span {...fields.email.errorProps()}>{fields.email.error}</span>
      </p>
      <p>
        <label {...fields.password.label()}>Password</label>
        <input {...fields.password.input('password')} autoComplete="current-password" />
        <span {...fields.password.errorProps()}>{fields.password.error}</span>
      </p>
      <footer>
        <button type="submit" disabled={form.pending}>
          Sign in
        </button>
        <a href="/signup">Create an account</a>
      </footer>
    </Form>
  )
}
