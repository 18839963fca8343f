import { readFileSync } from 'node:fs'
import { createClient } from '@libsql/client'
import { expect, onTestFinished, test } from 'vitest'
import { migrate } from './migrations'

function open() {
  const client = createClient({ url: ':memory:' })
  onTestFinished(() => client.close())
  return client
}

const select = async (client, query) => (await client.execute(query)).rows.map((row) => Object.values(row))
const tablesOf = (client) => select(client, 'SELECT name, sql FROM sqlite_schema ORDER BY name')

test('a database of version 1 gains what a new one has, and keeps its rows as they are', async () => {
  const [old, fresh] = [open(), open()]
  await old.executeMultiple(readFileSync(new URL('version-1.fixture.sql', import.meta.url), 'utf8'))
  await Promise.all([migrate(old), migrate(fresh)])
  expect(await tablesOf(old)).toEqual(await tablesOf(fresh))
  expect(await select(old, 'SELECT name, email FROM users')).toEqual([['Ada', 'ada@example.com']])
  expect(await select(old, 'SELECT id FROM products')).toEqual([[1]])
})
