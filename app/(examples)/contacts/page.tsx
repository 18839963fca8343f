import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { Flash } from 'withform/flash'
import { listContacts } from '../../_models/contacts'
import styles from './contacts.module.css'
import { DeleteButton } from './delete-button'
import { ContactForm } from './form'

export const metadata: Metadata = { title: 'Address book' }

export default async function Page(): Promise<ReactNode> {
  const contacts = await listContacts(20)
  return (
    <div className={styles.book}>
      <Flash className="success" />
      <ContactForm />
      <h2>Latest contacts</h2>
      {contacts.length === 0 && <p className="hint">Nobody yet. What you add here, every visitor can see.</p>}
      <ul>
        {contacts.map(({ id, name, email, phone }) => (
          <li key={id}>
            <p>
              <strong>{name}</strong> <span>{email}</span> <span>{phone}</span>
            </p>
            <a href={`/contacts/${id}`}>
              Edit <span className="visually-hidden">{name}</span>
            </a>
            <DeleteButton id={id} name={name} />
          </li>
        ))}
      </ul>
    </div>
  )
}
