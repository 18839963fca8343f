import { createHash } from 'node:crypto'
import { eq } from 'drizzle-orm'
import { FormError } from 'withform'
import { database } from '../_db/database'
import { avatars } from '../_db/tables'

/** Stores a user's picture. Its type is read from its bytes: a browser goes by the file's name alone. */
export async function saveAvatar(userId: number, file: File): Promise<void> {
  const bytes = Buffer.from(await file.arrayBuffer())
  const type = imageType(bytes)
  if (!type) throw new FormError({ avatar: 'This file is not a PNG, JPEG or WebP picture' })

  const avatar = { type, bytes, digest: createHash('sha256').update(bytes).digest('base64url') }
  const db = await database()
  await db
    .insert(avatars)
    .values({ userId, ...avatar })
    .onConflictDoUpdate({ target: avatars.userId, set: avatar })
}

export async function findAvatar(userId: number): Promise<typeof avatars.$inferSelect | undefined> {
  const db = await database()
  return db.select().from(avatars).where(eq(avatars.userId, userId)).get()
}

function imageType(bytes: Buffer): string | undefined {
  const start = bytes.toString('latin1', 0, 12)
  if (start.startsWith('\x89PNG\r\n\x1a\n')) return 'image/png'
  if (start.startsWith('\xff\xd8\xff')) return 'image/jpeg'
  if (start.startsWith('RIFF') && start.endsWith('WEBP')) return 'image/webp'
  return undefined
}
