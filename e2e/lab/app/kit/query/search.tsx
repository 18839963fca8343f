'use client'
import { Form, useQueryForm } from 'withform/react'

export function Search({ result }) {
  const { form, fields } = useQueryForm(result)
  return (
    <Form form={form}>
      <input {...fields.q.input()} aria-label="Search" />
    </Form>
  )
}
