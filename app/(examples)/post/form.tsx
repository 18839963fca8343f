'use client'
import type { ReactNode } from 'react'
import { FieldError, Form, FormDebug, type FormHandle, useField, useForm } from 'withform/react'
import { FormErrors } from '../form-errors'
import { publish, saveDraft } from './actions'
import styles from './post.module.css'
import { findProof } from './proof'

export function PostForm({ post }: { post: { id: string; title?: string; body?: string } }): ReactNode {
  // Enter and autosave submit to the main action, so that is the one that saves a draft.
  const { form, fields } = useForm(saveDraft, {
    defaultValue: post,
    actions: { publish },
    autosave: 1000,
    timeout: 15_000,
    async beforeSubmit({ formData, action }) {
      if (action === 'publish') formData.set('proof', await findProof(post.id))
    },
  })
  return (
    <Form form={form} className={styles.sheet}>
      <header>
        <h1>Post editor</h1>
        <p className="hint">{progressOf(form)}</p>
      </header>
      <FormErrors errors={form.errors} />
      <input {...fields.id.input('hidden')} />
      <div className="field">
        <label {...fields.title.label()}>Title</label>
        <input {...fields.title.input()} autoComplete="off" className={styles.title} />
        <FieldError field={fields.title} className="error" />
      </div>
      <div className="field">
        <label {...fields.body.label()}>Text</label>
        <textarea {...fields.body.textarea()} rows={9} className={styles.text} />
        <FieldError field={fields.body} className="error" />
      </div>
      <noscript>
        <Question />
      </noscript>
      <footer className="buttons">
        <button type="submit" className="secondary">
          Save draft
        </button>
        <button {...form.actions.publish.button()} disabled={form.actions.publish.pending}>
          Publish
        </button>
      </footer>
      <FormDebug form={form} />
    </Form>
  )
}

function Question(): ReactNode {
  const sum = useField('sum')
  return (
    <div className="field">
      <label {...sum.label()}>To publish: what is 3 + 4?</label>
      <input {...sum.input()} inputMode="numeric" autoComplete="off" />
      <FieldError field={sum} className="error" />
    </div>
  )
}

function progressOf({ pending, dirty, status }: FormHandle): string {
  if (pending) return 'Saving…'
  if (dirty) return 'Not saved yet'
  return status === 'success' ? 'Draft saved' : ''
}
