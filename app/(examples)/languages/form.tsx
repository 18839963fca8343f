'use client'
import type { ReactNode } from 'react'
import type { Messages } from 'withform'
import { FieldError, Form, useForm } from 'withform/react'
import { FormErrors } from '../form-errors'
import { Received } from '../received'
import { pledge } from './actions'
import type { texts } from './texts'

interface Props {
  text: typeof texts.en
  /** For what the hook says itself, such as "You are offline". */
  messages: Partial<Messages>
  choice: string | undefined
}

export function PledgeForm({ text, messages, choice }: Props): ReactNode {
  const { form, fields } = useForm(pledge, { messages })
  return (
    <Form form={form} className="stack">
      <h1>{text.title}</h1>
      <FormErrors errors={form.errors} />
      {choice && <input type="hidden" name="lang" value={choice} />}
      {(['name', 'amount', 'day'] as const).map((key) => (
        <div key={key} className="field">
          <label {...fields[key].label()}>{text[key]}</label>
          <input {...fields[key].input()} />
          <FieldError field={fields[key]} className="error" />
        </div>
      ))}
      <button type="submit" disabled={form.pending}>
        {text.send}
      </button>
      <Received data={form.data} title={text.thanks} />
    </Form>
  )
}
