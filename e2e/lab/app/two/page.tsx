'use client'
import type { ReactNode } from 'react'
import { Form, useForm } from 'withform/react'
import { Input, State } from '../parts'
import { note } from './actions'

export default function Page(): ReactNode {
  return (
    <>
      <h1>Two forms</h1>
      <Note name="Left" topic={1} />
      <Note name="Right" topic={2} />
      <Note name="Broken" topic={1.5} />
    </>
  )
}

function Note({ name, topic }: { name: string; topic: number }): ReactNode {
  const { form, fields } = useForm(note, { defaultValue: { token: `of-${name}`, topic } })
  return (
    <Form form={form} aria-label={name}>
      <input {...fields.token.input('hidden')} />
      <input {...fields.topic.input('hidden')} />
      <Input field={fields.text} label="Text" />
      <button type="submit">Save</button>
      <State form={form} />
    </Form>
  )
}
