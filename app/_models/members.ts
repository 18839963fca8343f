import { eq } from 'drizzle-orm'
import { database } from '../_db/database'
import { members } from '../_db/tables'

export type Member = typeof members.$inferSelect

export async function listMembers(): Promise<Member[]> {
  const db = await database()
  return db.select().from(members).orderBy(members.id)
}

/** Gives whether there is such a member. */
export async function updateMember({ id, ...member }: Member): Promise<boolean> {
  const db = await database()
  const { rowsAffected } = await db.update(members).set(member).where(eq(members.id, id))
  return rowsAffected > 0
}
