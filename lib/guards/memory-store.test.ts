import { expect, test } from 'vitest'
import { loadLimiterLibrary } from './limiter-library.js'
import { BOUNDS, memoryStore } from './memory-store.js'

test.each([{ outcomes: 2 }, { characters: 10 }])('past %o the oldest outcome goes, and no claim', async (bound) => {
  const outcomes = memoryStore({ ...BOUNDS, ...bound })['~outcomes']
  await outcomes.claim('running', 'claim', 1)
  for (const key of ['a', 'b', 'c']) await outcomes.finish(key, key.repeat(4), 60_000)
  const held = await Promise.all(['running', 'a', 'b', 'c'].map((key) => outcomes.claim(key, 'other', 1)))
  expect(held).toEqual(['claim', undefined, 'bbbb', 'cccc'])
})

test('past its bound it forgets the caller who came longest ago, not one who keeps trying', async () => {
  const budget = { points: 1, duration: 60, keyPrefix: 'test' }
  const limiter = memoryStore({ ...BOUNDS, callers: 2 })['~limiter'](await loadLimiterLibrary(), budget)
  const passed = []
  for (const caller of ['ann', 'bob', 'ann', 'cy', 'ann', 'bob']) {
    passed.push(await limiter.consume(caller).then(Boolean, () => false))
  }
  expect(passed).toEqual([true, true, false, true, false, true])
})
