'use client'
import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import type { FormAction } from 'withform'
import { Form, useForm } from 'withform/react'
import { Input, State } from '../parts'
import type { Note } from './notes'

export function NoteForm({ action, options }: { action: FormAction<Note, void>; options: object }): ReactNode {
  const router = useRouter()
  const { form, fields } = useForm(action, options)
  return (
    <Form form={form}>
      <Input field={fields.title} label="Title" />
      <textarea aria-label="Body" {...fields.body.textarea()} />
      <button type="submit">Save</button>
      <button type="button" onClick={() => router.refresh()}>
        Refresh
      </button>
      <button type="button" onClick={() => form.confirmLeave() && router.push('/done')}>
        Cancel
      </button>
      <State form={form} />
    </Form>
  )
}
