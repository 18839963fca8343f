import { expect, test } from 'vitest'
import { errors, REQUIRED, typed } from '../decode/forms.fixture.js'
import { number } from './number.js'

test.each([
  ['de', '1.234', 1234],
  ['de', '1,234', 1.234],
  ['de', ' -1.234,5 ', -1234.5],
  ['en', '1,234', 1234],
  ['en-IN', '1,23,456.5', 123456.5],
  ['fr', '1 234,5', 1234.5],
  ['de-CH', "1'234.5", 1234.5],
])('%s reads %s, whatever the request says', async (locale, text, value) => {
  expect(await typed(number({ locale }), text, { locale: 'ja' })).toBe(value)
  expect(number({ locale }).parse(text)).toBe(value)
})

test.each([
  ['de', '1.5'],
  ['de', '1,234.5'],
  ['en', '1,5'],
  ['fr', '1.234'],
  ['de-CH', '1,234'],
])('%s refuses %s, with an example that works', async (locale, text) => {
  const schema = number({ locale })
  const message = (await typed(schema, text))['~errors'].v
  expect(schema.parse(message.split('such as ')[1])).toBe(1234.5)
  expect(schema.safeParse(text).error.issues).toMatchObject([{ message }])
})

test('it stacks like any number', async () => {
  const schema = number({ locale: 'de' }).int().min(2000)
  expect(await typed(schema, '1.234')).toEqual(errors('Enter 2000 or more'))
  expect(await typed(schema, '')).toEqual(errors(REQUIRED))
  expect(await typed(schema.nullable(), '')).toBeNull()
  expect(await typed(number({ locale: 'de', message: 'Mine' }), 'x')).toEqual(errors('Mine'))
  expect(schema.parse(2345)).toBe(2345)
})

test("an unknown locale is the developer's mistake", () => {
  expect(() => number({ locale: 'zz' })).toThrow(/"zz" is no locale/)
})
