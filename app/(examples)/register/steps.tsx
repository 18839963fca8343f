import type { ReactNode } from 'react'
import { FieldError, type Fields } from 'withform/react'
import type { z } from 'zod'
import styles from './register.module.css'
import type { schema } from './schema'

interface Props {
  fields: Fields<z.input<typeof schema>>
}

export function Person({ fields: { name, email } }: Props): ReactNode {
  return (
    <>
      <div className="field">
        <label {...name.label()}>Name</label>
        <input {...name.input()} autoComplete="name" />
        <FieldError field={name} className="error" />
      </div>
      <div className="field">
        <label {...email.label()}>Email</label>
        <input {...email.input('email')} autoComplete="email" />
        <FieldError field={email} className="error" />
      </div>
    </>
  )
}

const TICKETS = { standard: 'Standard', student: 'Student', supporter: 'Supporter' }

export function Tickets({ fields: { ticket, guests } }: Props): ReactNode {
  return (
    <>
      <fieldset className="field">
        <legend>Your ticket</legend>
        <div className={styles.tickets}>
          {Object.entries(TICKETS).map(([value, label]) => (
            <label key={value}>
              <input {...ticket.input('radio', value)} /> {label}
            </label>
          ))}
        </div>
        <FieldError field={ticket} className="error" />
      </fieldset>
      {guests.rows.map(({ key, fields: guest, remove }, index) => (
        <fieldset key={key} className={styles.guest} aria-label={`Guest ${index + 1}`}>
          <div className="field">
            <label {...guest.name.label()}>Guest’s name</label>
            <input {...guest.name.input()} />
            <FieldError field={guest.name} className="error" />
          </div>
          <label className="choice">
            <input {...guest.vegetarian.input('checkbox')} /> Vegetarian
          </label>
          <button {...remove()}>Remove</button>
        </fieldset>
      ))}
      <FieldError field={guests} className="error" />
      <button {...guests.add()} className="secondary">
        Add a guest
      </button>
    </>
  )
}

export function Delivery({ fields: { byPost, address, conduct } }: Props): ReactNode {
  return (
    <>
      <label className={`choice ${styles.byPost}`}>
        <input {...byPost.input('checkbox')} /> Send my badge by post
      </label>
      <div className="field">
        <label {...address.label()}>Address</label>
        <textarea {...address.textarea()} rows={3} autoComplete="street-address" />
        <FieldError field={address} className="error" />
      </div>
      <div className="field">
        <label className="choice">
          <input {...conduct.input('checkbox')} /> I accept the code of conduct
        </label>
        <FieldError field={conduct} className="error" />
      </div>
    </>
  )
}
