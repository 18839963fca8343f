import { expect, test } from 'vitest'
import { BUNDLES, weigh } from '../bench/size/bundles.mjs'

// A little above today's sizes, so that growth is a decision. The form's may never pass 20 kB.
test.each([
  ['withform', 18_500],
  ['withform with useControl', 23_500],
])('%s is at most %i bytes, gzipped', async (name, limit) => {
  expect((await weigh(BUNDLES[name])).bytes).toBeLessThanOrEqual(limit)
})

test('a form is at most half the size of Conform with zod', async () => {
  const [ours, theirs] = await Promise.all([weigh(BUNDLES.withform), weigh(BUNDLES['Conform with zod'])])
  expect(ours.bytes).toBeLessThanOrEqual(theirs.bytes / 2)
})

test('the first load with a check in the browser is at most 1.4 times that of Conform with zod', async () => {
  const [ours, theirs] = await Promise.all([weigh(BUNDLES['withform with zod']), weigh(BUNDLES['Conform with zod'])])
  expect(ours.bytes).toBeLessThanOrEqual(theirs.bytes * 1.4)
})

test.each([
  ['withform', []],
  ['withform with useControl', ['@conform-to/dom', '@conform-to/react']],
  ['withform with zod', ['zod']],
])('%s brings only %j to the browser', async (name, packages) => {
  expect((await weigh(BUNDLES[name])).packages).toEqual(packages)
})

test('FormDebug leaves only its name in a production bundle', async () => {
  const withPanel = await weigh(`${BUNDLES.withform}export { FormDebug } from 'withform/react'`)
  const without = await weigh(BUNDLES.withform)
  expect(withPanel.bytes + withPanel.lazyBytes - without.bytes - without.lazyBytes).toBeLessThan(60)
})
