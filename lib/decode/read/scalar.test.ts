import { describe, expect, test } from 'vitest'
import { errors, field, file, flavours, typed } from '../forms.fixture.js'

const UUID = '3f2b8c1e-5d4a-4b6f-9a7c-1e2d3c4b5a69'
const CHOICE = errors('Choose one of the options')

describe.each(flavours)('values, %s', (_, z) => {
  test.each([
    [z.string(), ' 007 ', ' 007 '],
    [z.string(), '<b>&amp;"\0😀', '<b>&amp;"\0😀'],
    [z.string(), 'a\r\nb\rc\n\r\n', 'a\nb\nc\n\n'],
    [z.string().check(z.maxLength(3)), 'a\r\nb', 'a\nb'],
    [z.string().check(z.regex(/a/)), ' a ', ' a '],
    [z.email(), ' ann@example.com\n', 'ann@example.com'],
    [z.string().check(z.email()), ' ann@example.com ', 'ann@example.com'],
    [z.pipe(z.string(), z.email()), ' ann@example.com ', 'ann@example.com'],
    [z.url(), ' https://example.com/a ', 'https://example.com/a'],
    [z.uuid(), `\u00a0${UUID}\t`, UUID],
    [z.ipv4(), ' 192.0.2.1 ', '192.0.2.1'],
    [z.e164(), ' +15555550100 ', '+15555550100'],
    [z.iso.duration(), ' P1D ', 'P1D'],
    [z.any(), ' a\r\n', ' a\n'],
  ])('text (%#)', async (schema, text, wanted) => {
    expect(await typed(schema, text)).toBe(wanted)
  })

  test.each([
    [true, ['on', 'ON', 'true', 'True', 'yes', ' YES ', '1']],
    [false, ['off', 'Off', 'false', 'FALSE', 'no', ' No', '0']],
    [errors('Answer yes or no'), ['banana', '2', '-1', 'null', 'on off', 'constructor']],
  ])('a boolean is %j', async (wanted, texts) => {
    for (const schema of [z.boolean(), z.coerce.boolean(), z.stringbool()]) {
      for (const text of texts) expect(await typed(schema, text), text).toEqual(wanted)
    }
  })

  test.each([
    [z.enum(['red', 'green']), ' Red ', 'red'],
    [z.enum(['red', 'green']), 'blue', CHOICE],
    [z.enum(['red', 'green']), 'constructor', CHOICE],
    [z.enum(['a', 'A']), 'A', 'A'],
    [z.enum(['ab', 'AB']), 'Ab', CHOICE],
    [z.enum(['é', 'e']), 'E\u0301', 'é'],
    [z.enum(['a\nb', 'c']), 'a\r\nb', 'a\nb'],
    [z.enum(['1', '2']), '1', '1'],
    [z.enum({ Low: 0, High: 1 }), '0', 0],
    [z.enum({ 0: 'Low', 1: 'High', Low: 0, High: 1 }), 'Low', CHOICE],
    [z.literal([10, 20]), ' 20 ', 20],
    [z.literal([1.5, 2]), '1,5', 1.5],
    [z.literal([1, '1']), '1', '1'],
    [z.literal(5n), '5', 5n],
    [z.literal(true), 'on', true],
    [z.literal(true), 'off', errors('Tick this box to continue')],
    [z.literal(false), 'no', false],
    [z.union([z.literal(1), z.literal('x'), z.enum(['y'])]), 'Y', 'y'],
  ])('a choice (%#)', async (schema, text, wanted) => {
    expect(await typed(schema, text)).toEqual(wanted)
  })

  test('a file arrives as it was sent, even an empty one with a name', async () => {
    for (const given of [file('../résumé 東京.pdf', 3, 'application/pdf'), file('empty.txt', 0), file('blob', 1)]) {
      for (const schema of [z.file(), z.instanceof(File), z.union([z.url(), z.file()])]) {
        expect(await typed(schema, given)).toMatchObject({ name: given.name, size: given.size, type: given.type })
      }
    }
  })

  const files = (...sizes) => sizes.map((size) => ['v', file('a.txt', size, 'text/plain')])
  test.each([
    [z.file().check(z.maxSize(2048)), files(2049), errors('Choose a file of at most 2 kB')],
    [z.file().check(z.minSize(2)), files(1), errors('Choose a file of at least 2 bytes')],
    [z.file().check(z.mime(['image/png'])), files(1), errors('Choose a file of this type: image/png')],
    [z.array(z.file()).check(z.maxLength(1)), files(1, 1), errors('Give at most 1 item')],
    [z.array(z.file().check(z.maxSize(5))), files(1, 9), errors({ 'v[1]': 'Choose a file of at most 5 bytes' })],
    [z.file(), 'v=a.txt', errors('Choose a file')],
    [z.instanceof(File), 'v=a.txt', errors('Choose a file')],
    [z.string(), files(1), errors('Enter text here, not a file')],
    [z.coerce.string(), files(1), errors('Enter text here, not a file')],
    [z.coerce.boolean(), files(1), errors('Enter text here, not a file')],
    [z.array(z.number()), files(1), errors({ 'v[0]': 'Enter text here, not a file' })],
    [z.object({}), files(1), errors('This value is not valid')],
  ])('a file is refused with the cause (%#)', async (schema, given, wanted) => {
    expect(await field(schema, given)).toEqual(wanted)
  })
})

describe.each(flavours)('what is known beside the text, %s', (_, z) => {
  const ids = z.array(z.number())
  const SEVERAL = errors({ 'v[0]': expect.stringMatching(/several numbers/) })

  test.each([
    [ids, 'v=101,102,103', SEVERAL],
    [ids, 'v=60,25', SEVERAL],
    [z.set(z.bigint()), 'v=101,102,103', SEVERAL],
    [z.array(z.union([z.number(), z.literal('all')])), 'v=60,25', SEVERAL],
    [ids, { v: '60,25' }, SEVERAL],
    [z.union([z.int(), ids]), 'v=101,102,103', errors(expect.stringMatching(/several numbers/))],
    [z.union([z.int(), ids]), 'v=101', 101],
    [
      z.pipe(
        z.transform((given) => [given].flat()),
        ids,
      ),
      'v=101,102,103',
      errors(expect.stringMatching(/several/)),
    ],
    [
      z.pipe(
        z.transform((given) => given.split(';')),
        ids,
      ),
      'v=1,5;2',
      [1.5, 2],
    ],
    [z.pipe(z.coerce.number(), z.int()), 'v=25.000', errors(expect.stringMatching(/two things/))],
    [ids, 'v=60,25&v=1', [60.25, 1]],
    [ids, 'v[0]=60,25', [60.25]],
    [z.int(), 'v=25.000', errors(expect.any(String))],
    [z.coerce.date(), 'v=2026-03', new Date('2026-03-01')],
    [z.email(), 'v=\u200bann＠example.com', 'ann@example.com'],
    [z.e164(), 'v=\u202a%2B4915112345678\u202c', '+4915112345678'],
    [z.enum(['a', 'b']), `v=a${'\u0301\u0316'.repeat(50)}`, CHOICE],
  ])('settles how it is read (%#)', async (schema, entries, wanted) => {
    expect(await field(schema, entries)).toEqual(wanted)
  })

  test.each([
    ['list.csv', 'application/vnd.ms-excel', 'text/csv', true],
    ['LIST.CSV', '', 'text/csv', true],
    ['list.csv', 'application/octet-stream', 'text/csv', true],
    ['list', 'text/csv; charset=utf-8', 'text/csv', true],
    ['all.zip', 'application/x-zip-compressed', 'application/zip', true],
    ['list.xls', 'application/vnd.ms-excel', 'text/csv', false],
    ['list.csv', 'text/html', 'text/csv', false],
    ['csv', '', 'text/csv', false],
    ['list.constructor', '', 'text/csv', false],
  ])('%s, labelled "%s", is %s: %s', async (name, label, type, passes) => {
    const wanted = passes ? { name, type, size: 3 } : errors(`Choose a file of this type: ${type}`)
    expect(await typed(z.file().check(z.mime([type])), file(name, 3, label))).toMatchObject(wanted)
  })
})
