import { expect, test } from 'vitest'
import { errors, typed } from '../decode/forms.fixture.js'
import { email } from './email.js'

const staff = email({ domain: ['Example.com', '@example.org'] })
const ELSEWHERE = errors('Use an address at example.com, example.org')

test.each([
  [staff, ' Ann@EXAMPLE.com ', 'Ann@EXAMPLE.com'],
  [staff, 'ann@example.org', 'ann@example.org'],
  [staff, 'ann@sub.example.com', ELSEWHERE],
  [staff, 'example.com@example.com.example.net', ELSEWHERE],
  [staff, 'ann', errors('Enter an e-mail address, such as name@example.com')],
  [staff.max(5), 'ann@example.com', errors('Use at most 5 characters')],
  [email({ domain: 'example.com', message: 'Mine' }), 'ann@example.net', errors('Mine')],
  [email(), 'ann@example.net', 'ann@example.net'],
])('in a form (%#)', async (schema, text, wanted) => {
  expect(await typed(schema, text)).toEqual(wanted)
})

test('in bare zod', () => {
  expect(staff.parse('ann@example.com')).toBe('ann@example.com')
  expect(staff.safeParse('ann@example.net').error.issues).toMatchObject([{ message: ELSEWHERE['~errors'].v }])
})
