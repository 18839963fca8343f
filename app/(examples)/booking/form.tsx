'use client'
import type { ReactNode } from 'react'
import type { Rules } from 'withform'
import { Form, useForm } from 'withform/react'
import { FormErrors } from '../form-errors'
import { Received } from '../received'
import { book } from './actions'
import styles from './booking.module.css'
import { Control } from './control'

export function BookingForm({ rules }: { rules: Rules }): ReactNode {
  const { form } = useForm(book, { rules })
  return (
    <Form form={form} className={styles.menu}>
      <h1>Book a table</h1>
      <FormErrors errors={form.errors} />
      {Object.keys(rules).map((name) => (
        <Control key={name} name={name} />
      ))}
      <button type="submit" disabled={form.pending}>
        Book
      </button>
      <Received data={form.data} />
    </Form>
  )
}
