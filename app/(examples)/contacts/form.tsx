'use client'
import type { ReactNode } from 'react'
import { FieldError, Form, useForm } from 'withform/react'
import { FormErrors } from '../form-errors'
import { addContact } from './actions'
import styles from './contacts.module.css'

export function ContactForm(): ReactNode {
  const { form, fields } = useForm(addContact)
  const lines = [
    { field: fields.name, label: 'Name', type: 'text' },
    { field: fields.email, label: 'Email', type: 'email' },
    { field: fields.phone, label: 'Phone', type: 'tel' },
  ] as const
  return (
    <Form form={form} className={styles.card}>
      <h1>Address book</h1>
      <FormErrors errors={form.errors} />
      {lines.map(({ field, label, type }) => (
        <div key={label} className={styles.line}>
          <label {...field.label()}>{label}</label>
          <input {...field.input(type)} autoComplete="off" />
          <FieldError field={field} className="error" />
        </div>
      ))}
      <footer>
        <p role="status">{form.data && `Added ${form.data.name}`}</p>
        <button type="submit" disabled={form.pending}>
          Add contact
        </button>
      </footer>
    </Form>
  )
}
