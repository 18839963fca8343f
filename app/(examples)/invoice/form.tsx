'use client'
import type { ReactNode } from 'react'
import { FieldError, Form, useForm } from 'withform/react'
import { FormErrors } from '../form-errors'
import { saveInvoice } from './actions'
import styles from './invoice.module.css'
import { Item } from './item'

const newItem = { quantity: 1, notes: [] }

export function InvoiceForm(): ReactNode {
  const { form, fields } = useForm(saveInvoice, { defaultValue: { items: [newItem] } })
  const { rows } = fields.items
  return (
    <Form form={form} className={styles.paper}>
      <h1>New invoice</h1>
      <FormErrors errors={form.errors} />
      <div className={styles.parties}>
        <div className="field">
          <label {...fields.customer.label()}>Customer</label>
          <input {...fields.customer.input()} />
          <FieldError field={fields.customer} className="error" />
        </div>
        <div className="field">
          <label {...fields.due.label()}>Due date</label>
          <input {...fields.due.input('date')} />
          <FieldError field={fields.due} className="error" />
        </div>
      </div>
      {rows.map((row, index) => (
        <Item key={row.key} row={row} index={index} last={index === rows.length - 1} />
      ))}
      <FieldError field={fields.items} className="error" />
      <footer>
        <button {...fields.items.add(newItem)} className="secondary">
          Add item
        </button>
        <button type="submit" disabled={form.pending}>
          Save invoice
        </button>
      </footer>
    </Form>
  )
}
