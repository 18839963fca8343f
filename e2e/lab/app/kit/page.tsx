'use client'
import { FieldError, Form, useForm } from 'withform/react'
import { save } from './actions'

export default function Page() {
  const { form, fields } = useForm(save)
  return (
    <Form form={form}>
      <label {...fields.name.label()}>Name</label>
      <input {...fields.name.input()} />
      <FieldError field={fields.name} />
      <button type="submit">Save</button>
    </Form>
  )
}
