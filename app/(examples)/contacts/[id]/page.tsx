import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { findContact } from '../../../_models/contacts'
import { editContact } from '../actions'
import styles from '../contacts.module.css'
import { EditForm } from '../edit-form'

export const metadata: Metadata = { title: 'Edit a contact' }

export default async function Page({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const id = Number((await params).id)
  const contact = Number.isSafeInteger(id) ? await findContact(id) : undefined
  if (!contact) notFound()
  return (
    <div className={styles.book}>
      <EditForm action={editContact.bind(null, id)} contact={contact} />
      <p className="hint">Open this page in a second tab, change something in each, and save both.</p>
      <a href="/contacts">Back to the address book</a>
    </div>
  )
}
