import { setTimeout as sleep } from 'node:timers/promises'
import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import { expect, test } from 'vitest'
import * as z from 'zod'
import { describe } from '../server/describe.js'
import { send } from './forms.fixture.js'

const shared = z.object({ by: z.literal('cash'), payer: z.string() })

test.each([
  ['a union', (payer) => z.union([shared, z.object({ by: z.literal('card'), payer })])],
  ['an intersection', (payer) => shared.and(z.object({ payer }))],
  ['a pipe', (payer) => shared.pipe(z.object({ payer })).refine(() => false)],
])('%s that is made for each request is freed, though it has a part that stays', async (_, schemaWith) => {
  const parts = []
  for (let call = 0; call < 50; call++) {
    const part = z.string().max(2)
    parts.push(new WeakRef(part))
    const schema = schemaWith(part)
    describe(schema)
    await send(schema, 'by=card&payer=Ann')
  }
  await sleep(0)
  setFlagsFromString('--expose-gc')
  runInNewContext('gc')()
  expect(parts.filter((part) => part.deref()).length).toBeLessThan(5)
})
