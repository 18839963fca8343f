'use client'
import type { ReactNode } from 'react'
import { Form, useForm } from 'withform/react'
import { Input, State } from '../parts'
import { save } from './actions'

export function OrderForm(): ReactNode {
  const { form, fields } = useForm(save)
  return (
    <Form form={form}>
      <Input field={fields.qty} label="Quantity" type="number" />
      <Input field={fields.day} label="Day" type="date" />
      <Input field={fields.receipt} label="Receipt" type="file" />
      <button type="submit">Save</button>
      <State form={form} />
    </Form>
  )
}
