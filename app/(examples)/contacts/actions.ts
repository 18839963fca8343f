'use server'
import { revalidatePath } from 'next/cache'
import { redirect } from 'next/navigation'
import { withForm } from 'withform'
import { flash } from 'withform/flash'
import { z } from 'zod'
import { contactSchema, createContact, deleteContact, findContact, updateContact } from '../../_models/contacts'

export const addContact = withForm(contactSchema, async (data) => {
  const { name } = await createContact(data)
  revalidatePath('/contacts')
  return { name }
})

export const editContact = withForm(
  contactSchema,
  async (data, { args: [id] }) => {
    await updateContact(id, data)
    await flash(`Saved ${data.name}`)
    redirect('/contacts')
  },
  {
    args: [z.int()],
    // The caller may be shown whatever this finds. This book is open to all; in a private one, check the owner here.
    current: ({ args: [id] }) => findContact(id),
  },
)

export const removeContact = withForm(z.object({ id: z.int() }), async ({ id }) => {
  const contact = await deleteContact(id)
  await flash(contact ? `Deleted ${contact.name}` : 'That contact was already deleted')
  redirect('/contacts')
})
