// Run by ../scenarios.test.mjs, with no Playwright config. Each scenario notes the mode that it ran in.
import { mergeTests } from '@playwright/test'
import { test } from 'withform/playwright'

function note({ javaScriptEnabled }, { annotations }) {
  annotations.push({ type: 'ran', description: javaScriptEnabled ? 'on' : 'off' })
}

test('plain', note)
test('tagged', { tag: '@slow' }, note)
test.withJavaScript('only on', note)
test.withoutJavaScript('only off', note)
test.skip('skipped', note)
test.extend({ user: 'Ada' })('extended', note)
mergeTests(test)('merged', note)

test.describe('a group', () => {
  test.skip(({ javaScriptEnabled }) => javaScriptEnabled, 'a reason')
  test('conditional', note)
})
