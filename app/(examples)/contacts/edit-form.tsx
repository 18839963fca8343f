'use client'
import type { ReactNode } from 'react'
import type { FormAction } from 'withform'
import { Form, useForm } from 'withform/react'
import type { Contact, ContactInput } from '../../_models/contacts'
import { FormErrors } from '../form-errors'
import { removeContact } from './actions'
import styles from './contacts.module.css'
import { Lines } from './lines'

export function EditForm({ action, contact }: { action: FormAction<ContactInput>; contact: Contact }): ReactNode {
  const { form, fields } = useForm(action, { defaultValue: contact, merge: true, actions: { remove: removeContact } })
  return (
    <Form form={form} className={styles.card}>
      <h1>Edit a contact</h1>
      <FormErrors errors={form.errors} />
      <input type="hidden" name="id" value={contact.id} />
      <Lines fields={fields} />
      <footer>
        <button {...form.actions.remove.button()} className="secondary">
          Delete
        </button>
        <button type="submit" disabled={form.pristine || form.pending}>
          Save
        </button>
      </footer>
    </Form>
  )
}
