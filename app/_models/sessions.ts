import { createHash, randomBytes } from 'node:crypto'
import { and, eq, getTableColumns, gt, lte } from 'drizzle-orm'
import { cookies, headers } from 'next/headers'
import { database } from '../_db/database'
import { sessions, users } from '../_db/tables'
import type { User } from './users'

const COOKIE = 'session'
const LIFETIME_MS = 7 * 24 * 60 * 60 * 1000

/** Signs this browser in. The database keeps only a digest of the cookie's token. */
export async function startSession(userId: number): Promise<void> {
  await endSession()
  const token = randomBytes(32).toString('base64url')
  const expiresAt = new Date(Date.now() + LIFETIME_MS)
  const db = await database()
  await db.batch([
    db.delete(sessions).where(lte(sessions.expiresAt, new Date())),
    db.insert(sessions).values({ tokenDigest: digest(token), userId, expiresAt }),
  ])
  // Some browsers drop a Secure cookie that arrives over plain http, even on localhost.
  const secure = (await headers()).get('x-forwarded-proto')?.startsWith('https') ?? false
  const jar = await cookies()
  jar.set(COOKIE, token, { httpOnly: true, sameSite: 'lax', secure, expires: expiresAt })
}

export async function endSession(): Promise<void> {
  const jar = await cookies()
  const token = jar.get(COOKIE)?.value
  if (!token) return
  const db = await database()
  await db.delete(sessions).where(eq(sessions.tokenDigest, digest(token)))
  jar.delete(COOKIE)
}

export async function currentUser(): Promise<User | undefined> {
  const token = (await cookies()).get(COOKIE)?.value
  if (!token) return undefined
  const { passwordHash: _, ...columns } = getTableColumns(users)
  const db = await database()
  return db
    .select(columns)
    .from(sessions)
    .innerJoin(users, eq(users.id, sessions.userId))
    .where(and(eq(sessions.tokenDigest, digest(token)), gt(sessions.expiresAt, new Date())))
    .get()
}

function digest(token: string): string {
  return createHash('sha256').update(token).digest('base64url')
}
