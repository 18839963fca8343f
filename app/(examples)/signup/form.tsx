'use client'
import type { ReactNode } from 'react'
import { FieldError, Form, useForm } from 'withform/react'
import { FormErrors } from '../form-errors'
import { signUp } from './actions'
import styles from './signup.module.css'

export function SignUpForm(): ReactNode {
  const { form, fields } = useForm(signUp)
  return (
    <Form form={form} className={styles.card}>
      <h1>Create your account</h1>
      <FormErrors errors={form.errors} />
      <div className="field">
        <label {...fields.name.label()}>Name</label>
        <input {...fields.name.input()} autoComplete="name" />
        <FieldError field={fields.name} className="error" />
      </div>
      <div className="field">
        <label {...fields.email.label()}>Email</label>
        <input {...fields.email.input('email')} autoComplete="email" />
        <FieldError field={fields.email} className="error" />
      </div>
      <div className="field">
        <label {...fields.password.label()}>Password</label>
        <input {...fields.password.input('password')} autoComplete="new-password" />
        <FieldError field={fields.password} className="error" />
      </div>
      <div className="field">
        <label {...fields.repeatPassword.label()}>Repeat password</label>
        <input {...fields.repeatPassword.input('password')} autoComplete="new-password" />
        <FieldError field={fields.repeatPassword} className="error" />
      </div>
      <button type="submit" disabled={form.pending}>
        Sign up
      </button>
      <p className="hint">
        Have an account? <a href="/signin">Sign in</a>
      </p>
    </Form>
  )
}
