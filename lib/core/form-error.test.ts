import { expect, test, vi } from 'vitest'
import { FormError, isFormError } from './form-error.js'

test('its message lists every error, for a log', () => {
  expect(new FormError({ '': 'No', a: ['One', 'Two'], b: undefined }).message).toBe('No\na: One\na: Two')
})

test('is known across copies of the module, and not by its name', async () => {
  vi.resetModules()
  const copy = await import('./form-error.js')
  expect(copy.FormError).not.toBe(FormError)
  expect(isFormError(new copy.FormError('No'))).toBe(true)
  expect(isFormError(Object.assign(new Error(), { name: 'FormError' }))).toBe(false)
})
