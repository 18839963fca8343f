import { expect, test } from 'vitest'
import { errors, REQUIRED, typed } from '../decode/forms.fixture.js'
import { date, time } from './date.js'

const day = new Date('2026-04-03')

test.each([
  [date, 'DD/MM/YYYY', '03/04/2026', day],
  [date, 'DD/MM/YYYY', ' 3/4/2026 ', day],
  [date, 'MM/DD/YYYY', '04/03/2026', day],
  [date, 'D. M. YYYY', '3.4.2026', day],
  [date, 'YYYYMMDD', '20260403', day],
  [date, 'YYYY年M月D日', '２０２６年4月3日', day],
  [time, 'HH:mm', '9:05', '09:05'],
  [time, 'HH.mm.ss', '23.59.01', '23:59:01'],
  [time, 'h:mm A', '12:05am', '00:05'],
  [time, 'hh:mm a', '9:05 P.M.', '21:05'],
])('reads its own format (%#)', async (make, format, text, value) => {
  expect(await typed(make({ format }), text, { locale: 'en-US', timeZone: 'Asia/Tokyo' })).toEqual(value)
  expect(make({ format }).parse(text)).toEqual(value)
})

test.each([
  [date, 'DD/MM/YYYY', ['12/25/2026', '30/02/2026', '3/4/26', '2026-04-03'], 'Enter a date, such as 24/03/2026'],
  [date, 'YYYYMMDD', ['2026111'], 'Enter a date, such as 20260324'],
  [time, 'HH:mm', ['24:00', '9:5', '9:05 pm'], 'Enter a time, such as 14:30'],
  [time, 'h:mm A', ['13:00 PM', '9:05'], 'Enter a time, such as 2:30 PM'],
])('any other spelling gets an example (%#)', async (make, format, texts, message) => {
  for (const text of texts) {
    expect(await typed(make({ format }), text)).toEqual(errors(message))
    expect(make({ format }).safeParse(text).error.issues).toMatchObject([{ message }])
  }
})

test('a date stacks like any other', async () => {
  const schema = date({ format: 'DD/MM/YYYY' }).min(day, 'Too early')
  expect(await typed(schema, '02/04/2026')).toEqual(errors('Too early'))
  expect(await typed(date({ format: 'DD/MM/YYYY' }), '')).toEqual(errors(REQUIRED))
  expect(await typed(schema.optional(), '')).toBeUndefined()
  expect(schema.parse(day)).toEqual(day)
})

test.each([
  [date, 'DD/MM/YY'],
  [date, undefined],
  [time, 'hh:mm'],
])("a format that cannot be read is the developer's mistake (%#)", (make, format) => {
  expect(() => make({ format })).toThrow(/the format needs/)
})
