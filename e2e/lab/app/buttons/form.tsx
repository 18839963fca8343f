'use client'
import { type ReactNode, useOptimistic, useState } from 'react'
import type { FormAction } from 'withform'
import { Form, useForm } from 'withform/react'
import { Input, State } from '../parts'
import { publish, remove } from './actions'

interface Props {
  name: string
  draft: FormAction<{ title: string }, string>
  /** Each submit waits for the person to agree. */
  asks: boolean
}

export function PostForm({ name, draft, asks }: Props): ReactNode {
  const [heading, showHeading] = useOptimistic('nothing')
  const [question, setQuestion] = useState<{ answer(agrees: boolean): void }>()
  const { form, fields } = useForm(publish, {
    actions: { draft, remove },
    async beforeSubmit({ formData }) {
      showHeading(String(formData.get('title')))
      if (!asks) return true
      const agrees = await new Promise((answer) => setQuestion({ answer }))
      setQuestion(undefined)
      return agrees
    },
  })
  return (
    <Form form={form} aria-label={name}>
      <h2>{heading}</h2>
      <Input field={fields.title} label="Title" />
      <Input field={fields.body} label="Body" />
      <Input field={fields.password} label="Password" type="password" />
      <button {...form.actions.draft.button()}>Save draft</button>
      <button {...form.actions.remove.button()}>Delete</button>
      <button type="submit" disabled={form.pristine}>
        Publish
      </button>
      {question && (
        <button type="button" onClick={() => question.answer(true)}>
          Yes
        </button>
      )}
      <output>{form.actions.draft.data}</output>
      <State form={form} />
    </Form>
  )
}
