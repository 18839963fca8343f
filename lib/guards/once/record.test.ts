import { expect, test } from 'vitest'
import { formOf } from '../../server/call.fixture.js'
import { identifyForm } from './identity.js'
import { fingerprintOf, openOutcome, readRecord } from './record.js'

// As version 1 wrote them. A store outlives a deploy, so these must never need a change.
const KEY = 'once:BKeKSLoRmWjvPFFJUt9ZDe12w7mNiCk01YfqsAX1DSo='
const RECORD =
  '{"version":1,"fingerprint":"9XJWomWiP1BZZkyI+1lJjrjRj4QJr8EBe4IPcwGYabU=","sealed":"3m8lr4657Lzp0Dxz.IiVNbJx73Wmh+qdpUdqYT3eADfC105NIZrOduWru+T7x9V42xZMJFBDN6opOBNCzcyxEcMjwtXGHIsT2IcSgB0PfLZWUqGSags4WVJnmAGIoaC5xQe+YV5AK5+itxldgZ+0FDETeY1ixwIyRnimLZGHy8LxUo06AknqQZQ6+lIBzEpJsgZIBiIunXIE4BTw9"}'

const identify = (item) => identifyForm(['order', 'ann', 'first'], [7], formOf({ item }))

test('a record of version 1 is found and opened by its submission', async () => {
  const { key, secret } = await identify('tea')
  const { fingerprint, sealed } = readRecord(RECORD)
  expect([key, await fingerprintOf(secret)]).toEqual([KEY, fingerprint])
  expect(await openOutcome(secret, sealed)).toEqual({
    result: { status: 'success', data: { at: new Date(5), total: 10n, tags: new Set(['a']) } },
  })
})

test('neither another submission nor what the store holds opens it', async () => {
  const { fingerprint, sealed } = readRecord(RECORD)
  for (const secret of [(await identify('milk')).secret, fingerprint, KEY.slice('once:'.length)]) {
    await expect(openOutcome(secret, sealed)).rejects.toMatchObject({ name: 'OperationError' })
  }
})
