'use server'
import { revalidatePath } from 'next/cache'
import { withForm } from 'withform'
import { contactSchema, createContact } from '../../_models/contacts'

export const addContact = withForm(contactSchema, async (data) => {
  const { name } = await createContact(data)
  revalidatePath('/contacts')
  return { name }
})
