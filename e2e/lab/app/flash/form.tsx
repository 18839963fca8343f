'use client'

import { Form, useForm } from 'withform/react'
import { save } from './actions'

export function MessageForm() {
  const { form, fields } = useForm(save)
  return (
    <Form form={form}>
      <input aria-label="Text" name={fields.text.name} />
      {['stay', 'done', 'framed'].map((to) => (
        <button key={to} type="submit" name="to" value={to}>
          {to}
        </button>
      ))}
    </Form>
  )
}
