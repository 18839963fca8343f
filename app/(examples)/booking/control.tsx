import type { ReactNode } from 'react'
import { type Field, FieldError, useField } from 'withform/react'

/** Draws any field from its rules. `required`, `min`, `max` and the default come with the props. */
export function Control({ name }: { name: string }): ReactNode {
  const field = useField(name)
  const label = <label {...field.label()}>{field.rules.label ?? name}</label>
  return (
    <div className="field">
      {field.rules.kind === 'boolean' ? (
        <div className="choice">
          <input {...field.input('checkbox')} /> {label}
        </div>
      ) : (
        <>
          {label} <Input field={field} />
        </>
      )}
      <FieldError field={field} className="error" />
    </div>
  )
}

function Input({ field }: { field: Field }): ReactNode {
  const { kind, choices, required, format, max } = field.rules
  if (choices) {
    return (
      <select {...field.select()}>
        {required && <option value="">Choose…</option>}
        {choices.map(String).map((choice) => (
          <option key={choice}>{choice}</option>
        ))}
      </select>
    )
  }
  if (kind === 'number' || kind === 'date') return <input {...field.input(kind)} />
  if (kind === 'text' && Number(max) > 300) return <textarea {...field.textarea()} rows={2} />
  return <input {...field.input(format === 'email' ? 'email' : 'text')} />
}
