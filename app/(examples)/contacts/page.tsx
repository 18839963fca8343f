import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { listContacts } from '../../_models/contacts'
import styles from './contacts.module.css'
import { ContactForm } from './form'

export const metadata: Metadata = { title: 'Address book' }

export default async function Page(): Promise<ReactNode> {
  const contacts = await listContacts(20)
  return (
    <div className={styles.book}>
      <ContactForm />
      <h2>Latest contacts</h2>
      {contacts.length === 0 && <p className="hint">Nobody yet. What you add here, every visitor can see.</p>}
      <ul>
        {contacts.map(({ id, name, email, phone }) => (
          <li key={id}>
            <strong>{name}</strong> <span>{email}</span> <span>{phone}</span>
          </li>
        ))}
      </ul>
    </div>
  )
}
