import { expect, test } from 'vitest'
import { loadLibrary } from '../rate-limit/library.js'
import { BOUNDS, memoryStore } from './memory.js'

test.each([{ outcomes: 2 }, { characters: 10 }])('past %o the oldest outcome goes, and no lock', async (bound) => {
  const lock = memoryStore({ ...BOUNDS, ...bound })['~lock']
  await lock('running', 'holder')
  for (const key of ['a', 'b', 'c']) await (await lock(key, key)).release({ record: key.repeat(4), ms: 60_000 })
  const held = await Promise.all(['running', 'a', 'b', 'c'].map((key) => lock(key, 'other')))
  expect(held).toEqual(['holder', { release: expect.any(Function) }, 'bbbb', 'cccc'])
})

test('past its bound it forgets the caller who came longest ago, not one who keeps trying', async () => {
  const budget = { points: 1, duration: 60, keyPrefix: 'test' }
  const limiter = memoryStore({ ...BOUNDS, callers: 2 })['~limiter'](await loadLibrary(), budget)
  const passed = []
  for (const caller of ['ann', 'bob', 'ann', 'cy', 'ann', 'bob']) {
    passed.push(await limiter.consume(caller).then(Boolean, () => false))
  }
  expect(passed).toEqual([true, true, false, true, false, true])
})
