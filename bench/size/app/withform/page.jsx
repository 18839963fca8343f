'use client'
import { FieldError, Form, useForm } from 'withform/react'
import { save } from '../actions.js'
import { NAMES } from '../names.js'

export default function Page({ validate }) {
  const { form, fields } = useForm(save, { validate })
  return (
    <Form form={form}>
      {NAMES.map((name) => (
        <p key={name}>
          <input {...fields[name].input('text')} />
          <FieldError field={fields[name]} />
        </p>
      ))}
    </Form>
  )
}
