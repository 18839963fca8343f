import { eq } from 'drizzle-orm'
import { database } from '../_db/database'
import { posts } from '../_db/tables'

export type Post = typeof posts.$inferSelect

export async function findPost(id: string): Promise<Post | undefined> {
  const db = await database()
  return db.select().from(posts).where(eq(posts.id, id)).get()
}

/** Stores a post under its id, which nobody can guess. Once published, it stays so. */
export async function savePost(post: typeof posts.$inferInsert): Promise<void> {
  const db = await database()
  await db.insert(posts).values(post).onConflictDoUpdate({ target: posts.id, set: post })
}
