import fc from 'fast-check'
import { expect, test } from 'vitest'
import { Unreadable } from '../problem.js'
import { readMultipart } from './multipart.js'

const TYPE = 'multipart/form-data; boundary="b"'
const FORM_DATA = 'Content-Disposition: form-data;'
const utf8 = (text) => Buffer.from(text).toString('latin1')
const read = (binary, type = TYPE) => readMultipart(new Uint8Array(Buffer.from(binary, 'latin1')), type)
const body = (...parts) => `${parts.map(([head, content]) => `--b\r\n${head}\r\n\r\n${content}\r\n`).join('')}--b--\r\n`
const field = (content, head = '') => body([`${FORM_DATA} name="a"${head}`, content])

test.each([
  ['no quotes', `${FORM_DATA} name=a`, 'a'],
  ['no quotes around brackets', `${FORM_DATA} name=rows[0].n`, 'rows[0].n'],
  ['any letter case and spacing', 'content-disposition:Form-Data ;NAME = "a" ;', 'a'],
  ['other headers first', `Content-Length: 1\r\nContent-Type: text/plain\r\n${FORM_DATA} name="a"`, 'a'],
  ['a folded header', `${FORM_DATA}\r\n\tname="a"`, 'a'],
  ['a parameter inside it', `${FORM_DATA} name="a; filename=b"`, 'a; filename=b'],
  ['UTF-8', `${FORM_DATA} name="${utf8('à')}"`, 'à'],
  ['a browser’s escapes', `${FORM_DATA} name="%22a%0D%0A%41"`, '"a\r\n%41'],
  ['an encoded word', `${FORM_DATA} name="=?utf-8?B?w6k=?="`, 'é'],
  ['name*', `${FORM_DATA} name*=UTF-8''%C3%A9`, 'é'],
  ['nothing in it', `${FORM_DATA} name=""`, ''],
])('reads a name with %s', (_, head, name) => {
  expect(read(body([head, 'x']))).toEqual([[name, 'x']])
})

test.each([
  ['filename=a b.txt', 'a b.txt'],
  ['filename=""', ''],
  [`filename="e.pdf"; filename*=utf-8'fr'%C3%A9.pdf`, 'é.pdf'],
  [`filename*=iso-8859-1''%E9.pdf`, 'é.pdf'],
  [`filename*=utf-8''%E9.pdf; filename="e.pdf"`, 'e.pdf'],
  ['filename="=?iso-8859-1?Q?=E9_a.pdf?="', 'é a.pdf'],
  ['filename="\xe9.pdf"', 'é.pdf'],
  [String.raw`filename="5\" \\ disk.txt"`, String.raw`5" \ disk.txt`],
  [String.raw`filename="\"a\""`, '"a"'],
  [String.raw`filename="a\b\\c%22.txt"`, String.raw`a\b\\c".txt`],
  [String.raw`filename="a\"`, 'a\\'],
])('reads the file name of %s, before or after the field’s', (parameter, filename) => {
  for (const parameters of [`name="doc"; ${parameter}`, `${parameter}; name="doc"`]) {
    const [[name, file]] = read(body([`${FORM_DATA} ${parameters}`, 'x']))
    expect([name, file.name, file.type]).toEqual(['doc', filename, 'text/plain'])
  }
})

test.each([
  [
    'Latin-1 that would pass for UTF-8',
    field('CAF\xc9\xae', '\r\nContent-Type: text/plain; charset=ISO-8859-1'),
    'CAFÉ®',
  ],
  ['UTF-16', field('\xe9\0', '\r\nContent-Type: text/plain; charset="utf-16le"'), 'é'],
  ['UTF-8 labelled as ASCII', field(utf8('é'), '\r\nContent-Type: text/plain; charset=US-ASCII'), 'é'],
  ['UTF-8 with an unknown label', field(utf8('é'), '\r\nContent-Type: text/plain; charset=binary'), 'é'],
  ['a byte-order mark', field(utf8('\uFEFFé')), 'é'],
  ['_charset_', body([`${FORM_DATA} name=a`, '\x83e'], [`${FORM_DATA} name=_charset_`, 'Shift_JIS']), 'テ'],
  ['base64', field('w6\r\nk=', '\r\nContent-Transfer-Encoding: BASE64'), 'é'],
  ['quoted-printable', field('=C3=\r\n=A9', '\r\nContent-Transfer-Encoding: quoted-printable'), 'é'],
  ['a preamble and an epilogue', `Before\r\n${field('x')}After`, 'x'],
  ['spaces after a boundary', field('x').replace('--b', '--b \t'), 'x'],
  ['no last line end', field('x').trimEnd(), 'x'],
  ['LF alone', field('x\ry').replaceAll('\r\n', '\n'), 'x\ry'],
  ['a part that ends with its headers', `--b\r\n${FORM_DATA} name=a\r\n\r\n--b--`, ''],
  ['lines that are nearly a boundary', field('--bb\r\n--b--x\r\n\n--b\r\n'), '--bb\r\n--b--x\r\n\n--b\r\n'],
])('reads %s', (_, binary, text) => {
  expect(read(binary)[0]).toEqual(['a', text])
})

test('a charset on the whole body is for what is not UTF-8', () => {
  const type = `${TYPE}; charset=ISO-8859-1`
  expect([read(field(utf8('é')), type), read(field('\xe9'), type)]).toEqual([[['a', 'é']], [['a', 'é']]])
})

test.each([
  ['its boundary is not in it', field('x').replaceAll('--b', '--c')],
  ['ends before its closing boundary', field('x').slice(0, -4)],
  ['has no name', body([`${FORM_DATA} filename="a"`, 'x'])],
  ['no blank line', `--b\r\n${FORM_DATA} name=a\r\nx\r\n--b--`],
  ['longer than 16384 bytes', field('x', '; x=1'.repeat(4000))],
  ['not the base64', field('!', '\r\nContent-Transfer-Encoding: base64')],
  ['a part of its own', field('--c--', '\r\nContent-Type: multipart/mixed; boundary=c')],
  ['charset “klingon”', field('\xe9', '\r\nContent-Type: text/plain; charset=klingon')],
])('refuses with the cause: %s', (cause, binary) => {
  expect(() => read(binary)).toThrow(cause)
})

const awkward = fc.string({ unit: fc.constantFrom(...'a é😀"\\;=-', '\r\n', '--', 'name="'), maxLength: 8 })
const file = fc.tuple(fc.uint8Array(), awkward).map(([bytes, name]) => new File([bytes], `a${name}`, { type: 'a/b' }))
const comparable = async ([name, value]) =>
  typeof value === 'string' ? [name, value] : [name, value.name, value.type, Buffer.from(await value.arrayBuffer())]

test('what the platform writes is read as it was', async () => {
  const property = fc.asyncProperty(fc.array(fc.tuple(awkward, fc.oneof(awkward, file))), async (entries) => {
    const formData = new FormData()
    for (const [name, value] of entries) formData.append(name, value)
    const written = new Response(formData)
    const got = readMultipart(new Uint8Array(await written.arrayBuffer()), written.headers.get('content-type'))
    expect(await Promise.all(got.map(comparable))).toEqual(await Promise.all(entries.map(comparable)))
  })
  await fc.assert(property, { seed: 7, numRuns: 150 })
})

test('a damaged body is read or refused, and one that is cut off is always refused', () => {
  const whole = body(
    [`${FORM_DATA} name="=?utf-8?B?w6k=?="\r\nContent-Type: text/plain; charset=utf-8`, 'x'],
    [`${FORM_DATA} name=b; filename*=utf-8''%C3%A9\r\nContent-Transfer-Encoding: base64`, 'w6k='],
  ).trimEnd()
  for (let end = 0; end < whole.length; end++) expect(() => read(whole.slice(0, end))).toThrow(Unreadable)

  const edit = fc.tuple(fc.nat(whole.length), fc.nat(4), fc.constantFrom(...'"\\;=%?\r\n\0\xff ', '', '\r\n--b\r\n'))
  const outcomes = new Set()
  for (const edits of fc.sample(fc.array(edit, { minLength: 1, maxLength: 4 }), { seed: 7, numRuns: 2000 })) {
    const damaged = edits.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut), whole)
    try {
      outcomes.add(read(damaged).constructor)
    } catch (thrown) {
      outcomes.add(thrown.constructor)
    }
  }
  expect(outcomes).toEqual(new Set([Array, Unreadable]))
})
