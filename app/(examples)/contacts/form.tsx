'use client'
import type { ReactNode } from 'react'
import { Form, useForm } from 'withform/react'
import { FormErrors } from '../form-errors'
import { addContact } from './actions'
import styles from './contacts.module.css'
import { Lines } from './lines'

export function ContactForm(): ReactNode {
  const { form, fields } = useForm(addContact)
  return (
    <Form form={form} className={styles.card}>
      <h1>Address book</h1>
      <FormErrors errors={form.errors} />
      <Lines fields={fields} />
      <footer>
        <p role="status">{form.data && `Added ${form.data.name}`}</p>
        <button type="submit" disabled={form.pending}>
          Add contact
        </button>
      </footer>
    </Form>
  )
}
