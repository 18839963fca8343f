'use client'
import { type HTMLInputTypeAttribute, type ReactNode, useState } from 'react'
import { type Field, FieldError, type FormHandle } from 'withform/react'

export function Input(props: { field: Field<string>; label: string; type?: HTMLInputTypeAttribute }): ReactNode {
  const { field, label, type } = props
  return (
    <p>
      <label {...field.label()}>{label}</label> <input {...field.input(type)} />
      <FieldError field={field} style={{ display: 'block', padding: 20 }} />
    </p>
  )
}

/** What a scenario reads of a form's state. */
export function State({ form }: { form: FormHandle }): ReactNode {
  return (
    <>
      <p data-testid="errors">{form.errors.join(' | ')}</p>
      <p data-testid="state">
        {[form.status, form.pending && 'pending', form.dirty && 'dirty'].filter(Boolean).join(' ')}
      </p>
      <pre data-testid="data">{JSON.stringify(form.data)}</pre>
    </>
  )
}

/** Shows its children only while a box is ticked, without the form's own component rendering. */
export function Reveal({ label, children }: { label: string; children: ReactNode }): ReactNode {
  const [open, setOpen] = useState(true)
  return (
    <div>
      <label>
        <input type="checkbox" checked={open} onChange={(event) => setOpen(event.target.checked)} /> {label}
      </label>
      {open && children}
    </div>
  )
}
