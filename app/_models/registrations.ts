import { FormError } from 'withform'
import { database, violatesUnique } from '../_db/database'
import { registrations } from '../_db/tables'

export type Registration = typeof registrations.$inferSelect

/** Stores a registration and gives the stored row. Throws a `FormError` when the address has one already. */
export async function createRegistration(registration: typeof registrations.$inferInsert): Promise<Registration> {
  const db = await database()
  try {
    return await db.insert(registrations).values(registration).returning().get()
  } catch (error) {
    if (violatesUnique(error, 'registrations.email'))
      throw new FormError({ email: 'This address has a ticket already' })
    throw error
  }
}
