import type { ReactNode } from 'react'
import { type Field, FieldError } from 'withform/react'
import styles from './application.module.css'

interface QuestionProps {
  field: Field
  label: string
  children: ReactNode
}

export function Question({ field, label, children }: QuestionProps): ReactNode {
  return (
    <div className={styles.question} data-invalid={Boolean(field.error)}>
      <label {...field.label()}>{label}</label>
      {children}
      <FieldError field={field} className="error" />
    </div>
  )
}

interface ChoicesProps {
  field: Field<string> | Field<string[]>
  legend: string
  type: 'radio' | 'checkbox'
  options: Record<string, string>
}

export function Choices({ field, legend, type, options }: ChoicesProps): ReactNode {
  return (
    <fieldset className={styles.question} data-invalid={Boolean(field.error)}>
      <legend>{legend}</legend>
      {Object.entries(options).map(([value, label]) => (
        <label key={value} className="choice">
          <input {...field.input(type, value)} /> {label}
        </label>
      ))}
      <FieldError field={field} className="error" />
    </fieldset>
  )
}
