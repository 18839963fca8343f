import { eq } from 'drizzle-orm'
import { FormError } from 'withform'
import { database, violatesUnique } from '../_db/database'
import { users } from '../_db/tables'
import { hashPassword, verifyPassword } from './passwords'

export type User = Omit<typeof users.$inferSelect, 'passwordHash'>
export type Profile = Omit<User, 'id' | 'email'>

/** Stores a new user and gives the id. Throws a `FormError` when the address is taken. */
export async function createUser(user: { name: string; email: string; password: string }): Promise<number> {
  const row = { name: user.name, email: user.email, passwordHash: await hashPassword(user.password) }
  const db = await database()
  try {
    const { id } = await db.insert(users).values(row).returning({ id: users.id }).get()
    return id
  } catch (error) {
    // Looking first would let two racing sign-ups both through. The constraint cannot be raced.
    if (violatesUnique(error, 'users.email')) throw new FormError({ email: 'Already registered' })
    throw error
  }
}

/** Gives the id of the user with this address and password, if there is one. */
export async function authenticate(email: string, password: string): Promise<number | undefined> {
  const db = await database()
  const user = await db.select().from(users).where(eq(users.email, email)).get()
  return (await verifyPassword(password, user?.passwordHash)) ? user?.id : undefined
}

export async function updateProfile(id: number, profile: Profile): Promise<void> {
  const db = await database()
  await db.update(users).set(profile).where(eq(users.id, id))
}
