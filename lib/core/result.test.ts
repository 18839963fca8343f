import { expect, test } from 'vitest'
import { addError, isFormResult } from './result.js'

test('files each message once, under any name', () => {
  const errors = { fieldErrors: {}, formErrors: [] }
  for (const name of ['a', 'a', 'constructor', '', '__proto__']) addError(errors, name, 'No')
  expect(JSON.stringify(errors)).toBe('{"fieldErrors":{"a":["No"],"constructor":["No"]},"formErrors":["No"]}')
})

test.each([
  [{ status: 'success' }, true],
  [{ status: 'editing', values: {} }, true],
  [{ status: 'error', fieldErrors: {}, formErrors: [] }, true],
  [{ status: 'error' }, false],
  [{ status: 200 }, false],
  [null, false],
])('is %j a result: %s', (value, wanted) => {
  expect(isFormResult(value)).toBe(wanted)
})
