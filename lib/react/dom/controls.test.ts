// @vitest-environment jsdom
import { userEvent } from '@testing-library/user-event'
import { expect, onTestFinished, test } from 'vitest'
import { write } from './controls.js'

test('Testing Library types on after what was written, not after the text that it replaced', async () => {
  const input = document.body.appendChild(document.createElement('input'))
  onTestFinished(() => input.remove())
  const user = userEvent.setup({ document })
  await user.type(input, 'old')
  write([input], ['new'])
  await user.type(input, 'er')
  expect(input.value).toBe('newer')
})
