import { desc, eq } from 'drizzle-orm'
import { createInsertSchema } from 'drizzle-zod'
import { FormError } from 'withform'
import { z } from 'zod'
import { database, violatesUnique } from '../_db/database'
import { contacts } from '../_db/tables'

export type Contact = typeof contacts.$inferSelect

/** The one set of rules for a contact: the form, the JSON API and other code all write through it. */
export const contactSchema = createInsertSchema(contacts, {
  name: (name) =>
    name
      .trim()
      .min(1, 'Enter a name')
      .regex(/^\P{Cc}*$/u, 'Use one line of ordinary text'),
  email: z.email().max(254).toLowerCase(),
  phone: (phone) =>
    phone.overwrite(normalisePhone).regex(/^\+[1-9]\d{6,14}$/, 'Start with the country code, as in +44 20 7946 0958'),
}).omit({ id: true })

export type ContactInput = z.input<typeof contactSchema>

/** Checks and stores a contact, whoever calls. Throws a `FormError` that names each field at fault. */
export async function createContact(input: ContactInput): Promise<Contact> {
  const db = await database()
  return db.insert(contacts).values(check(input)).returning().get().catch(explain)
}

/** The same for a contact that is stored already. */
export async function updateContact(id: number, input: ContactInput): Promise<void> {
  const db = await database()
  // Drizzle would leave a column alone whose value is `undefined`.
  const { phone = null, ...contact } = check(input)
  await db
    .update(contacts)
    .set({ ...contact, phone })
    .where(eq(contacts.id, id))
    .catch(explain)
}

/** Gives the contact that was deleted, if there was one. */
export async function deleteContact(id: number): Promise<Contact | undefined> {
  const db = await database()
  return db.delete(contacts).where(eq(contacts.id, id)).returning().get()
}

export async function findContact(id: number): Promise<Contact | undefined> {
  const db = await database()
  return db.select().from(contacts).where(eq(contacts.id, id)).get()
}

/** The newest contacts first. */
export async function listContacts(limit: number): Promise<Contact[]> {
  const db = await database()
  return db.select().from(contacts).orderBy(desc(contacts.id)).limit(limit)
}

function check(input: ContactInput): z.output<typeof contactSchema> {
  const { data, error } = contactSchema.safeParse(input)
  if (error) throw new FormError(Object.fromEntries(error.issues.map(({ path, message }) => [path.join('.'), message])))
  return data
}

function explain(error: unknown): never {
  throw violatesUnique(error, 'contacts.email') ? new FormError({ email: 'Already in the address book' }) : error
}

/** `0044 (0)20 7946-0958` becomes `+442079460958`. */
function normalisePhone(text: string): string {
  return text
    .normalize('NFKC')
    .replace('(0)', '')
    .replace(/[\s\p{Cf}\p{Pd}()./]/gu, '')
    .replace(/^00/, '+')
}
