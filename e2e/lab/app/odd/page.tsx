'use client'
import type { ReactNode } from 'react'
import { useForm } from 'withform/react'
import { Input, State } from '../parts'
import { save } from './actions'
import { NAMES } from './names'

export default function Page(): ReactNode {
  const { form, fields } = useForm(save)
  return (
    <form {...form.props}>
      {form.hidden}
      <h1>Odd names</h1>
      {NAMES.map((name) => (
        <Input key={name} field={fields[name]} label={`The ${name}.`} />
      ))}
      <button type="submit">Save</button>
      <button type="button" onClick={form.submit}>
        Send by script
      </button>
      <State form={form} />
    </form>
  )
}
