import { brotliCompressSync, deflateSync, gzipSync } from 'node:zlib'
import fc from 'fast-check'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { z } from 'zod'
import { withRoute } from '../index.js'
import { ask } from '../request.fixture.js'

const JSON_TYPE = 'application/json'
const URLENCODED = 'application/x-www-form-urlencoded'
const MULTIPART = 'multipart/form-data; boundary=b'

const jsonRoute = withRoute({ json: z.unknown() }, ({ json }) => json)
const formRoute = withRoute({ form: z.strictObject({ name: z.string() }) }, ({ form }) => form)

const data = { name: 'Zoë €😀' }
const text = JSON.stringify(data, null, 2)
const latin1 = (binary) => Buffer.from(binary, 'latin1')
const utf16 = (text) => Buffer.from(text, 'utf16le')
const part = (content, head = '', name = 'name') =>
  latin1(`--b\r\nContent-Disposition: form-data; name="${name}"${head}\r\n\r\n${content}\r\n--b--\r\n`)

describe('JSON', () => {
  test.each([
    ['CRLF', text.replaceAll('\n', '\r\n'), JSON_TYPE],
    ['CR', text.replaceAll('\n', '\r'), JSON_TYPE],
    ['a +json type', text, 'Application/Merge-Patch+JSON; v=1'],
    ['a UTF-8 mark', `\uFEFF${text}`, JSON_TYPE],
    ['a mark against the charset', `\uFEFF${text}`, `${JSON_TYPE}; charset=latin1`],
    ['UTF-16LE with a mark', utf16(`\uFEFF${text}`), `${JSON_TYPE}; charset=utf-8`],
    ['UTF-16BE with a mark', utf16(`\uFEFF${text}`).swap16(), JSON_TYPE],
    ['bare UTF-16LE', utf16(text), JSON_TYPE],
    ['bare UTF-16BE', utf16(text).swap16(), JSON_TYPE],
    ['UTF-16 declared without its order', utf16(text).swap16(), `${JSON_TYPE};charset=UTF-16`],
    ['windows-1252', latin1('{"name":"Zo\xeb \x80\\ud83d\\ude00"}'), `${JSON_TYPE}; Charset="windows-1252"`],
  ])('reads %s', async (_, body, type) => {
    expect((await ask(jsonRoute, { body, type })).body).toEqual(data)
  })

  test.each([
    [400, 'not valid UTF-8', latin1('"Zo\xeb"'), JSON_TYPE],
    [400, 'not valid UTF-8', latin1('"a"\xc3'), JSON_TYPE],
    [400, 'not valid US-ASCII', text, `${JSON_TYPE}; charset=us-ascii`],
    [400, 'not valid UTF-16LE', utf16(`\uFEFF${text}`).subarray(0, -1), JSON_TYPE],
    [400, 'not valid JSON at line 3, column 1', '{\r\n"a": 1,\r\n}', JSON_TYPE],
    [400, 'not valid JSON', ' ', JSON_TYPE],
    [400, 'too many levels: the limit is 32', `${'['.repeat(200_000)}${']'.repeat(200_000)}`, JSON_TYPE],
    [415, '“utf-32le”', latin1('\xff\xfe\0\x001\0\0\0'), JSON_TYPE],
    [415, '“klingon”', text, `${JSON_TYPE}; charset=klingon`],
    [415, '“text/plain” is not supported', text, 'text/plain'],
    [415, 'Send application/json', 'a=1', URLENCODED],
    [415, 'no Content-Type', latin1('1'), undefined],
  ])('answers %i: %s', async (status, message, body, type) => {
    expect((await ask(jsonRoute, { body, type })).body).toMatchObject({
      status,
      errors: { json: { '': [expect.stringContaining(message)] } },
    })
  })

  test('broken JSON is not quoted back', async () => {
    const { body } = await ask(jsonRoute, { body: '{"password": hunter2}', type: JSON_TYPE })
    expect(body.detail).toBe("The body is not valid JSON: Unexpected token 'h'.")
  })

  test.each(['undefined', 'NaN', '[object Object]', '[hunter2, 1]', `["${'x'.repeat(50)}", hunter2]`])(
    'nothing of %s is quoted back',
    async (body) => {
      const { detail } = (await ask(jsonRoute, { body, type: JSON_TYPE })).body
      expect(detail).toMatch(/^The body is not valid JSON: Unexpected (text|token 'h')\.$/)
    },
  )

  test('an optional body may be left out', async () => {
    const route = withRoute({ json: z.object({}).optional() }, ({ json }) => json === undefined)
    expect((await ask(route, { method: 'POST' })).body).toBe(true)
  })
})

describe('forms', () => {
  const multipart = new FormData()
  multipart.set('name', data.name)

  test.each([
    [data.name, new URLSearchParams(data), undefined],
    [data.name, multipart, undefined],
    [data.name, text, JSON_TYPE],
    [data.name, `name=${data.name}\r\n`, URLENCODED],
    [data.name, `\uFEFF${new URLSearchParams(data)}`, URLENCODED],
    [data.name, utf16(`\uFEFF${new URLSearchParams(data)}`), URLENCODED],
    ['5% + =', 'name=5%+%2B+=&&$withform.intent=junk', URLENCODED],
    ['ë€', 'name=%EB%80', `${URLENCODED}; charset=windows-1252`],
    ['テスト', 'name=%83e%83X%83g', `${URLENCODED}; charset=shift_jis`],
    ['ë', part('\xeb', '\r\nContent-Type: text/plain; charset=iso-8859-1'), MULTIPART],
    ['ë', part('\xeb'), `${MULTIPART}; charset=iso-8859-1`],
    ['\uFFFD', part('\xef\xbf\xbd'), MULTIPART],
  ])('reads %s (%#)', async (name, body, type) => {
    expect((await ask(formRoute, { body, type })).body).toEqual({ name })
  })

  test.each([
    ['not valid UTF-8', 'name=%EB', URLENCODED],
    ['The field “name” has bytes that are not valid UTF-8', part('\xeb'), MULTIPART],
    ['name has bytes that are not valid UTF-8', part('x', '', '\xeb'), MULTIPART],
    ['not valid multipart', part('x').subarray(0, -9), MULTIPART],
    ['no boundary', part('x'), 'multipart/form-data'],
    ['must be a JSON object', '[]', JSON_TYPE],
  ])('answers 400: %s', async (message, body, type) => {
    expect((await ask(formRoute, { body, type })).body).toMatchObject({
      status: 400,
      errors: { form: { '': [expect.stringContaining(message)] } },
    })
  })

  test('a file keeps its bytes', async () => {
    const body = new FormData()
    body.set('file', new File([new Uint8Array([255, 0, 13, 10])], 'a.bin'))
    const route = withRoute({ form: z.object({ file: z.file() }) }, async ({ form }) => [
      ...new Uint8Array(await form.file.arrayBuffer()),
    ])
    expect((await ask(route, { body })).body).toEqual([255, 0, 13, 10])
  })

  test('a query that is not UTF-8 is refused', async () => {
    const { body } = await ask(
      withRoute({ query: z.object({}) }, () => {}),
      { url: '/?a=%EB' },
    )
    expect(body.errors.query['']).toEqual(['The query has bytes that are not valid UTF-8. Encode it as UTF-8.'])
  })
})

describe('size', () => {
  test.each([
    [2 ** 20, 200],
    [2 ** 20 + 1, 413],
  ])('%i bytes get %i', async (size, status) => {
    expect((await ask(jsonRoute, { body: '1'.padEnd(size), type: JSON_TYPE })).status).toBe(status)
  })

  test.each([
    [{}, 20],
    [{ 'content-length': '10' }, 20],
    [{ 'content-length': '999999999' }, 3],
  ])('an endless body with %j is left unread', async (headers, mostChunks) => {
    let chunks = 0
    const body = new ReadableStream({
      pull(controller) {
        chunks++
        controller.enqueue(new Uint8Array(65_536))
      },
    })
    expect((await ask(jsonRoute, { body, type: JSON_TYPE, headers })).status).toBe(413)
    expect(chunks).toBeLessThanOrEqual(mostChunks)
  })

  test.each([
    [JSON_TYPE, '12345'],
    [URLENCODED, 'name=Zo'],
    [URLENCODED, ''],
    [MULTIPART, part('x')],
  ])('%s that is shorter than its Content-Length is refused', async (type, body) => {
    const headers = { 'content-length': String(body.length + 1) }
    const { body: problem } = await ask(formRoute, { body, type, headers })
    expect(problem).toMatchObject({ status: 400, detail: expect.stringContaining(`cut off: ${body.length} of the`) })
  })

  test('Content-Length counts the compressed bytes', async () => {
    const body = gzipSync(text, { level: 0 })
    const headers = { 'content-encoding': 'gzip', 'content-length': String(body.length) }
    expect((await ask(jsonRoute, { body, type: JSON_TYPE, headers })).body).toEqual(data)
  })

  test('a body that breaks off is the client’s fault', async () => {
    const body = new ReadableStream({ pull: (controller) => controller.error(new Error('reset')) })
    expect((await ask(jsonRoute, { body, type: JSON_TYPE })).body.detail).toBe('The body broke off before its end.')
  })
})

test.each([
  ['gzip', gzipSync(text), 200],
  ['Deflate', deflateSync(text), 200],
  ['identity', text, 200],
  ['gzip', text, 400],
  ['gzip', gzipSync(text).subarray(0, -4), 400],
  ['gzip', gzipSync(Buffer.alloc(20_000_000)), 413],
  ['br', brotliCompressSync(text), 415],
  ['gzip, gzip', gzipSync(gzipSync(text)), 415],
])('Content-Encoding %s (%#)', async (coding, body, status) => {
  const answer = await ask(jsonRoute, { body, type: JSON_TYPE, headers: { 'content-encoding': coding } })
  expect(answer).toMatchObject({ status, body: status === 200 ? data : { status } })
})

test('a runtime that cannot decompress says so', async () => {
  vi.stubGlobal('DecompressionStream', undefined)
  onTestFinished(() => vi.unstubAllGlobals())
  const answer = await ask(jsonRoute, {
    body: gzipSync(text),
    type: JSON_TYPE,
    headers: { 'content-encoding': 'gzip' },
  })
  expect(answer.body).toMatchObject({ status: 415, detail: expect.stringContaining('Send the body uncompressed') })
  expect(answer.headers.get('accept-encoding')).toBe('identity')
})

test('no bytes make a 500', async () => {
  const pieces = [
    '--b',
    '--',
    '\r\n',
    'Content-Disposition: form-data; name="name"',
    'name=',
    '%',
    '\xff',
    '\xfe',
    '\0',
    '{',
    '"',
  ]
  const bodies = fc.array(fc.constantFrom(...pieces), { maxLength: 14 }).map((chosen) => latin1(chosen.join('')))
  const property = fc.asyncProperty(bodies, fc.constantFrom(JSON_TYPE, URLENCODED, MULTIPART), async (body, type) => {
    expect([200, 400, 415]).toContain((await ask(formRoute, { body, type })).status)
  })
  await fc.assert(property, { seed: 7, numRuns: 500 })
})
