import { mkdir } from 'node:fs/promises'
import { dirname } from 'node:path'
import { createClient } from '@libsql/client'
import { drizzle, type LibSQLDatabase } from 'drizzle-orm/libsql'
import { migrate } from './migrations'

let opening: Promise<LibSQLDatabase> | undefined

/**
 * The database at `DATABASE_URL`. Its folder, file and tables are made on first use.
 *
 * Write several statements with `batch`, not `transaction`: SQLite waits for a lock by blocking the thread, so a
 * transaction held over an `await` would stall every other request of this process.
 */
export function database(): Promise<LibSQLDatabase> {
  opening ??= open(process.env.DATABASE_URL || 'file:.data/app.db').catch((error: unknown) => {
    opening = undefined
    throw error
  })
  return opening
}

/** Tells whether a write failed on the UNIQUE constraint of a column, named as in `users.email`. */
export function violatesUnique(error: unknown, column: string): boolean {
  // Drizzle wraps the driver's error, and its own message quotes the values, which a visitor chose.
  const cause = error instanceof Error ? error.cause : undefined
  return cause instanceof Error && cause.message.endsWith(`UNIQUE constraint failed: ${column}`)
}

async function open(url: string): Promise<LibSQLDatabase> {
  const path = /^file:(?:\/\/[^/]*)?([^?]+)/.exec(url)?.[1]
  if (path) await mkdir(dirname(decodeURIComponent(path)), { recursive: true })
  // The timeout makes a write wait for another process's lock, where it would fail at once.
  const client = createClient({ url, timeout: 5000 })
  try {
    await migrate(client)
  } catch (error) {
    client.close()
    throw error
  }
  return drizzle(client)
}
