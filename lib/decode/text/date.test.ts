import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { errors, flavours, typed } from '../forms.fixture.js'

// No result may depend on the server's own zone.
beforeAll(() => vi.stubEnv('TZ', 'America/Denver'))
afterAll(() => vi.unstubAllEnvs())

describe.each(flavours)('dates, %s', (_, z) => {
  test.each([
    [
      '2026-03-04',
      ['2026-03-04', ' 2026-3-4 ', '2026/3/4', '2026.03.04', '4.3.2026', '04. 03. 2026', '２０２６-０３-０４'],
    ],
    [
      '2026-03-04',
      ['4 March 2026', 'Mar 4, 2026', 'march 4th 2026', '4th of March, 2026', '04-MAR-2026', 'Mar. 4 2026'],
    ],
    ['2026-03-04', ['Wed, 4 Mar 2026', 'Wednesday, March 4, 2026', '2026年3月4日', '2026. 3. 4.', '4  March  2026']],
    ['2026-12-25', ['25/12/2026', '12/25/2026', '25-12-2026', '25.12.2026']],
    ['2026-09-09', ['9/9/2026', '9 Sept 2026']],
    ['2024-02-29', ['2024-02-29', '29/2/2024']],
    ['0099-01-31', ['0099-01-31']],
    ['2026-04-03', ['03/04/2026', '3-4-2026'], 'en-GB'],
    ['2026-03-04', ['03/04/2026', '2026-03-04'], 'en-US'],
    ['2026-03-04', ['4. März 2026', '4 March 2026'], 'de'],
    ['2026-03-04', ['4 de marzo de 2026'], 'es'],
    ['2026-08-01', ['1er août 2026'], 'fr'],
  ])('reads %s from %j', async (day, texts, locale) => {
    for (const text of texts) {
      const options = { locale, timeZone: 'Pacific/Auckland' }
      expect(await typed(z.date(), text, options), text).toEqual(new Date(`${day}T00:00Z`))
      expect(await typed(z.coerce.date(), text, options), text).toEqual(new Date(`${day}T00:00Z`))
      expect(await typed(z.iso.date(), text, options), text).toBe(day)
    }
  })

  test.each([
    [/two days: write 2026-04-03 or 2026-03-04/, ['03/04/2026', '3-4-2026']],
    [/two days/, ['03/04/2026'], 'ja'],
    [/four digits/, ['4/13/26', '4.3.26', '4 March 26', '26-03-04']],
    [
      /does not exist/,
      ['2026-02-30', '2026-02-29', '1900-02-29', '2026-13-01', '2026-00-10', '31.4.2026', '13/13/2026'],
    ],
    [/^Enter a date, such as/, ['tomorrow', '2026', '1772582400000', 'March 2026', '4 Ma 2026', '4/3.2026', 'x 1']],
  ])('refuses with %s', async (message, texts, locale) => {
    for (const text of texts) {
      for (const schema of [z.date(), z.coerce.date(), z.iso.date()]) {
        expect(await typed(schema, text, { locale }), text).toEqual(errors(expect.stringMatching(message)))
      }
    }
  })

  test.each([
    ['2026-03-04T10:30', undefined, '2026-03-04T10:30Z'],
    ['2026-03-04 10:30:15.25', undefined, '2026-03-04T10:30:15.250Z'],
    ['4 March 2026 at 9:05 pm', undefined, '2026-03-04T21:05Z'],
    ['Mar 4, 2026, 12:00 AM', undefined, '2026-03-04T00:00Z'],
    ['Wed, 04 Mar 2026 10:30:00 GMT', 'Asia/Tokyo', '2026-03-04T10:30Z'],
    ['2026-03-04t10:30z', 'Asia/Tokyo', '2026-03-04T10:30Z'],
    ['2026-03-04T10:30+05:30', 'Asia/Tokyo', '2026-03-04T05:00Z'],
    ['2026-03-04T23:30:00-0800', undefined, '2026-03-05T07:30Z'],
    ['2026-01-04T10:30', 'Europe/Berlin', '2026-01-04T09:30Z'],
    ['2026-07-04T10:30', 'Europe/Berlin', '2026-07-04T08:30Z'],
    ['2026-03-29T01:59', 'Europe/Berlin', '2026-03-29T00:59Z'],
    ['2026-03-29T03:00', 'Europe/Berlin', '2026-03-29T01:00Z'],
    ['2026-10-25T02:30', 'Europe/Berlin', '2026-10-25T00:30Z'],
    ['2026-11-01T01:30', 'America/New_York', '2026-11-01T05:30Z'],
    ['2026-03-04T00:00', 'Asia/Kathmandu', '2026-03-03T18:15Z'],
    ['2026-03-08T02:30', undefined, '2026-03-08T02:30Z'],
  ])('reads %s in %s', async (text, timeZone, instant) => {
    expect(await typed(z.date(), text, { timeZone })).toEqual(new Date(instant))
    expect(new Date(await typed(z.iso.datetime(), text, { timeZone }))).toEqual(new Date(instant))
  })

  test.each([
    ['2026-03-29T02:30', 'Europe/Berlin', /skip this time in Europe\/Berlin.*03:30/],
    ['2026-03-08T02:00', 'America/New_York', /skip this time.*03:00/],
    ['2026-10-04T02:15', 'Australia/Lord_Howe', /skip this time.*02:45/],
    ['2026-03-04T25:00', 'UTC', /a date and a time/],
    ['2026-03-04T10:60', 'UTC', /a date and a time/],
    ['2026-03-04T10:30+25:00', 'UTC', /a date and a time/],
    ['2026-03-04 10:30 EST', 'UTC', /a date and a time/],
    ['2026-02-30T10:30', 'UTC', /does not exist/],
  ])('refuses %s in %s', async (text, timeZone, message) => {
    for (const schema of [z.date(), z.iso.datetime()]) {
      expect(await typed(schema, text, { timeZone })).toEqual(errors(expect.stringMatching(message)))
    }
  })

  test.each([
    [{}, '2026-03-04T10:30:00Z', '2026-03-04T10:30:00Z'],
    [{}, '2026-03-04T10:30:00.123456Z', '2026-03-04T10:30:00.123456Z'],
    [{ offset: true }, '2026-03-04T10:30:00-02:30', '2026-03-04T10:30:00-02:30'],
    [{ local: true }, '2026-03-04T10:30', '2026-03-04T10:30'],
    [{ precision: 0 }, '2026-03-04T10:30', '2026-03-04T10:30:00Z'],
    [{ precision: 3 }, '2026-03-04T10:30', '2026-03-04T10:30:00.000Z'],
    [{ precision: -1 }, '2026-03-04T10:30', '2026-03-04T10:30Z'],
  ])('spells a moment as z.iso.datetime(%j) wants it', async (format, text, wanted) => {
    expect(await typed(z.iso.datetime(format), text)).toBe(wanted)
  })

  test.each([
    ['10:30', '10:30'],
    [' 9:05 ', '09:05'],
    ['9:05 pm', '21:05'],
    ['9:05P.M.', '21:05'],
    ['9:05\u202fPM', '21:05'],
    ['9 am', '09:00'],
    ['12:15 am', '00:15'],
    ['12:15 pm', '12:15'],
    ['14h30', '14:30'],
    ['１０：３０', '10:30'],
    ['23:59:59.5', '23:59:59.5'],
    ['10:30', '10:30:00', { precision: 0 }],
    ['10:30:00', '10:30', { precision: -1 }],
  ])('reads the time %s', async (text, wanted, format) => {
    expect(await typed(z.iso.time(format), text)).toBe(wanted)
  })

  test.each(['25:00', '24:00', '10:60', '10:30:60', '13:00 pm', '10', '10:3', 'soon'])(
    'refuses the time %s',
    async (text) => {
      expect(await typed(z.iso.time(), text)).toEqual(errors('Enter a time, such as 14:30'))
    },
  )
})
