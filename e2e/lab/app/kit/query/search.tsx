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

/** Takes longer than React works at a stretch, so React pauses after it. */
export function Slow() {
  if (typeof window !== 'undefined') for (const end = performance.now() + 10; performance.now() < end; );
  return <hr />
}
