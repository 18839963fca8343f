'use client'
import type { ReactNode } from 'react'
import type { QueryResult } from 'withform'
import { FieldError, Form, useQueryForm } from 'withform/react'
import type { z } from 'zod'
import { Input, State } from '../parts'
import type { filters } from './schema'

export function Filters({
  result,
}: {
  result: QueryResult<z.output<typeof filters>, z.input<typeof filters>>
}): ReactNode {
  const { form, fields } = useQueryForm(result)
  return (
    <Form form={form}>
      <h1>Query</h1>
      <State form={form} />
      <Input field={fields.q} label="Words" />
      <Input field={fields.max} label="Most" />
      <Input field={fields.stocked} label="Stocked" type="checkbox" />
      <input aria-label="red" {...fields.tags.input('checkbox', 'red')} />
      <input aria-label="blue" {...fields.tags.input('checkbox', 'blue')} />
      <FieldError field={fields.tags} />
      <button type="submit">Search</button>
    </Form>
  )
}
