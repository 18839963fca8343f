import type { ReactNode } from 'react'
import { type Field, FieldError } from 'withform/react'
import styles from './contacts.module.css'

const LINES = [
  { name: 'name', label: 'Name', type: 'text' },
  { name: 'email', label: 'Email', type: 'email' },
  { name: 'phone', label: 'Phone', type: 'tel' },
] as const

/** The inputs of a contact, new or stored. */
export function Lines({ fields }: { fields: Record<'name' | 'email' | 'phone', Field<string>> }): ReactNode {
  return LINES.map(({ name, label, type }) => (
    <div key={name} className={styles.line}>
      <label {...fields[name].label()}>{label}</label>
      <input {...fields[name].input(type)} autoComplete="off" />
      <FieldError field={fields[name]} className="error" />
    </div>
  ))
}
