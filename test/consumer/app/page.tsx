'use client'
import { FieldError, Form, useForm } from 'withform/react'
import { book } from './actions'

export default function Page() {
  const { form, fields } = useForm(book)
  // @ts-expect-error The build fails if the installed types let a misspelt field through.
  void fields.saets
  return (
    <Form form={form}>
      <label {...fields.name.label()}>Name</label>
      <input {...fields.name.input()} />
      <label {...fields.seats.label()}>Seats</label>
      <input {...fields.seats.input('number')} />
      <FieldError field={fields.seats} />
      <button type="submit">Book</button>
      {form.data && <p role="status">{`${form.data.name} pays ${form.data.price.toFixed(2)}`}</p>}
    </Form>
  )
}
