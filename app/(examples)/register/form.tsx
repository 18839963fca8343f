'use client'
import type { ReactNode } from 'react'
import { Form, useForm } from 'withform/react'
import type { Registration } from '../../_models/registrations'
import { FormErrors } from '../form-errors'
import { register } from './actions'
import styles from './register.module.css'
import { Delivery, Person, Tickets } from './steps'

const STEPS = ['About you', 'Tickets', 'Delivery']

export function RegistrationForm(): ReactNode {
  const { form, fields } = useForm(register)
  if (form.data) return <Ticket {...form.data} />
  return (
    <Form form={form} className={styles.wizard}>
      <h1>Register for the conference</h1>
      <ol className={styles.progress} aria-label="Steps">
        {STEPS.map((title, step) => (
          <li key={title} aria-current={step === form.step ? 'step' : undefined}>
            {title}
          </li>
        ))}
      </ol>
      <FormErrors errors={form.errors} />
      {form.step === 0 && <Person fields={fields} />}
      {form.step === 1 && <Tickets fields={fields} />}
      {form.step === 2 && <Delivery fields={fields} />}
      <footer>
        {form.step < 2 ? (
          <button {...form.next()}>Next</button>
        ) : (
          <button type="submit" disabled={form.pending}>
            Register
          </button>
        )}
        {form.step > 0 && (
          <button {...form.back()} className="secondary">
            Back
          </button>
        )}
      </footer>
    </Form>
  )
}

function Ticket({ id, name, ticket, guests, address }: Registration): ReactNode {
  return (
    <div className={styles.wizard} role="status">
      <h1>See you there, {name}</h1>
      <dl>
        <dt>Ticket</dt>
        <dd>
          No. {id}, {ticket}
        </dd>
        <dt>Guests</dt>
        <dd>{guests.map((guest) => guest.name + (guest.vegetarian ? ' (vegetarian)' : '')).join('\n') || 'None'}</dd>
        <dt>Badge</dt>
        <dd>{address ?? 'At the door'}</dd>
      </dl>
      <a href="/register">Register someone else</a>
    </div>
  )
}
