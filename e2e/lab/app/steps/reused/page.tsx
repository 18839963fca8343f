'use client'
import type { ReactNode } from 'react'
import { Form, useForm } from 'withform/react'
import { Input, State } from '../../parts'
import { register } from '../actions'

/** Every step is drawn with the same two elements, so React keeps them and changes their props. */
export default function Page(): ReactNode {
  const { form, fields } = useForm(register, { defaultValue: { country: 'Peru' } })
  const text = [fields.name, fields.country][form.step] ?? fields.password
  const box = [fields.news, fields.ship][form.step]
  return (
    <Form form={form}>
      <h1>Step {form.step}</h1>
      <Input field={text} label="Text" type={form.step < 2 ? 'text' : 'password'} />
      {box && <Input field={box} label="Box" type="checkbox" />}
      <button {...form.back()}>Back</button>
      <button {...form.next()}>Next</button>
      <State form={form} />
    </Form>
  )
}
