'use client'
import type { QueryResult } from 'withform'
import { Form, useQueryForm } from 'withform/react'

type Query = { words?: string | undefined }

export function Search({ result }: { result: QueryResult<Query, Query> }) {
  const { form, fields } = useQueryForm(result)
  return (
    <Form form={form}>
      <label {...fields.words.label()}>Words</label>
      <input {...fields.words.input()} />
      <button type="submit">Find</button>
      {result.status === 'success' && <p>Found: {result.data.words ?? 'all'}</p>}
    </Form>
  )
}
