import { describe, expect, test } from 'vitest'
import { describe as rulesOf, withForm } from '../../../index.js'
import { openApi, withRoute } from '../../../route/index.js'
import { parseQuery } from '../../../server/index.js'
import { validator } from '../../../validate/index.js'
import { errors, file, form, NUMBER, REQUIRED, send, verdict } from '../../forms.fixture.js'
import { libraries } from './libraries.fixture.js'

const CHOOSE = 'Choose an option'
const day = (text) => new Date(`${text}T00:00Z`)
const like = (pattern) => errors(expect.stringMatching(pattern))

describe.each(libraries)('%s', (_, s) => {
  const { text, number, boolean, object, list } = s
  const rows = list(object({ n: number }))
  const cash = object({ by: s.oneOf('cash') })
  const pay = s.tagged('by', cash, object({ by: s.oneOf('card'), cents: number, tags: list(text) }))
  const contact = s.union(object({ mail: s.email }), object({ tel: s.atLeast(text, 7) }))
  const nameOf = s.transform(s.file, ({ name }) => name)

  /** The value of `v`, or the errors. */
  async function field(schema, entries, options) {
    const outcome = await verdict(s.form({ v: schema }), entries, options)
    return '~errors' in outcome ? outcome : outcome.v
  }

  test.each([
    ['v.b=1', { b: 1 }, object({ b: number })],
    ['v[b]=1', { b: 1 }, object({ b: number })],
    ['v.0.n=1&v[1][n]=2', [{ n: 1 }, { n: 2 }], rows],
    ['v[900000000].n=2&v[0].n=1', [{ n: 1 }, { n: 2 }], rows],
    ['v[0].n=1&v[5].n=x', errors({ 'v[5].n': NUMBER }), rows],
    ['v[]=a&v[]=b', ['a', 'b'], list(text)],
    ['v=2', [2], list(number)],
    ['v=&v=ok&v=z', errors({ 'v[0]': REQUIRED, 'v[2]': 'Use at least 2 characters' }), list(s.atLeast(text, 2))],
    ['v=false&v=on', true, boolean],
    ['v.a=1&v.admin=true', { a: 1 }, object({ a: number })],
    ['v[0].n=1&v[0].admin=true', [{ n: 1 }], rows],
    ['v.a=1&v.admin=true', errors({ 'v.admin': 'This field is not expected' }), s.strict({ a: number })],
    ['v.4071=2&v.12=5', { 4071: 2, 12: 5 }, s.record(number)],
    ['v.a=1&v.__proto__.x=1', { a: '1' }, s.record(text)],

    ['v=', errors(REQUIRED), text],
    ['v=%20%20', errors(REQUIRED), text],
    ['', errors(REQUIRED), number],
    ['', errors('Your name?'), s.named('Your name?')],
    ['v=', errors('Your name?'), s.atLeast(text, 1, 'Your name?')],
    ['v=', 'en', s.withDefault(text, 'en')],
    ['v=', day('2026-03-04'), s.withDefault(s.date, day('2026-03-04'))],
    ['v=0', 0, s.withDefault(number, 5)],
    ['v=', undefined, s.optional(s.email)],
    ['v=', null, s.nullable(number)],
    ['v=', null, s.nullish(text)],
    ['', undefined, s.nullish(text)],
    ['v=', '', s.union(s.email, s.oneOf(''))],
    ['v=x', like(/^Enter an e-mail/), s.union(s.email, s.oneOf(''))],
    ['', false, boolean],
    ['', false, s.withDefault(boolean, true)],
    ['', errors('Tick this box to continue'), s.oneOf(true)],
    ['', errors('Pick one'), s.atLeast(list(number), 1, 'Pick one')],
    ['v.a=&v.b=', undefined, s.optional(object({ a: text, b: number }))],
    ['', errors({ 'v.a': REQUIRED, 'v.b': REQUIRED }), object({ a: text, b: number })],

    ['v=1.234,50', 1234.5, number],
    ['v=1,234', like(/could mean two things/), number],
    ['v=0x10', errors(NUMBER), number],
    ['v=two', errors('Enter a whole number, such as 12'), s.age],
    ['v=17', errors('Enter 18 or more'), s.age],
    ['v=130', errors('Enter less than 130'), s.age],
    ['v=9007199254740993', 9007199254740993n, s.bigint],
    ['v=1.5', errors('Enter a whole number, such as 12'), s.bigint],
    ['v=YES', true, boolean],
    ['v=banana', errors('Answer yes or no'), boolean],
    ['v=0', 0, s.oneOf(0, 1)],
    ['v=1', '1', s.oneOf('1', '2')],
    ['v=+Red+', 'red', s.oneOf('red', 'green')],
    ['v=blue', errors('Choose one of the options'), s.oneOf('red', 'green')],
    ['v=4 March 2026', day('2026-03-04'), s.date],
    ['v=03/04/2026', like(/could mean two days/), s.date],
    ['v=+007+%0D%0A.', ' 007 \n.', text],
    ['v=+ann@example.com+', 'ann@example.com', s.email],
    ['v=123', errors('This is not in the expected format'), s.zip],

    [[['v', file('', 0)]], undefined, s.optional(s.file)],
    [[['v', file('undefined', 0)]], errors('Choose a file'), s.file],
    [[['v', file('', 0)]], [], list(s.file)],
    [[['v', file('résumé-東京.pdf', 3)]], 'résumé-東京.pdf', nameOf],
    [[['v', file('a.txt', 3)]], errors('Enter text here, not a file'), text],

    ['v=1,2', ['1', '2'], s.transform(text, (all) => all.split(','))],
    ['v=7', 7, s.union(number, s.oneOf('all'))],
    ['v=all', 'all', s.union(number, s.oneOf('all'))],
    ['v=7', 7, s.union(s.email, number)],
    ['v.n=1&v.kids[0].n=2&v.kids[0].x=3', { n: 1, kids: [{ n: 2, kids: [] }] }, s.tree],
    ['v.cents=250&v.tags=x&v.by=card', { by: 'card', cents: 250, tags: ['x'] }, pay],
    ['v.cents=250&v.by=cash', { by: 'cash' }, pay],
    ['v.cents=250', errors({ 'v.by': CHOOSE }), pay],
    ['v.mail=zz', errors({ 'v.mail': expect.stringMatching(/^Enter an e-mail/) }), contact],
    ['v.tel=', errors({ 'v.mail': REQUIRED }), contact],
    ['v[0]=1&v[1]=on', [1, true], s.tuple([number, boolean])],
    ['v.a=1&v.b=on&v.c=2', { a: 1, b: true }, s.both(object({ a: number }), object({ b: boolean }))],
    ['v=taken', errors('Taken'), s.check(text, (name) => name !== 'taken', 'Taken')],
    ['v={', like(/^Enter valid JSON/), s.json(object({ a: number }))],
  ])('%j gives %o', async (entries, wanted, schema) => {
    expect(await field(schema, entries)).toEqual(wanted)
  })

  test('the locale and the time zone count', async () => {
    expect(await field(number, 'v=1,234', { locale: 'de' })).toBe(1.234)
    expect(await field(s.date, 'v=2026-07-04T10:30', { timeZone: 'Europe/Berlin' })).toEqual(
      new Date('2026-07-04T08:30Z'),
    )
  })

  test('a union may be the root, and an issue with no path is a form error', async () => {
    expect(await verdict(s.root(pay), 'cents=250')).toEqual(errors({ by: CHOOSE }))
    const range = s.check(object({ a: number, b: number }), ({ a, b }) => a < b, 'Out of order')
    expect(await verdict(s.root(range), 'a=2&b=1')).toEqual(errors({ '': 'Out of order' }))
  })

  test.each([
    ['a=ok&b=1', { a: 'ok', b: 1 }],
    ['a=ok&b=x', { a: 'ok', b: 'x' }],
  ])('on %s a callback runs as often as in one bare check', async (entries, data) => {
    const seen = []
    const schema = s.form({ a: s.check(text, (value) => seen.push(value) > 0), b: number })
    schema['~standard'].validate(data)
    const bare = seen.splice(0)
    await send(schema, entries)
    expect(seen).toEqual(bare)
  })

  test('no value and no default message holds a secret, whichever field it lands on', async () => {
    const fields = {
      password: s.zip,
      pin: number,
      invite: s.oneOf('open-sesame'),
      login: s.json(object({ token: text })),
    }
    const entries = 'password=Hunter2&pin=481,516&invite=hunter3&login={"token":"hunter4"'
    const results = [
      await send(s.form(fields), entries, { secrets: ['invite'] }),
      await send(s.root(s.check(object({ password: text }), () => false)), entries),
    ]
    expect(results.map(({ status }) => status)).toEqual(['error', 'error'])
    expect(JSON.stringify(results)).not.toMatch(/hunter|516|sesame/i)
  })

  test('describe gives rules that are never stricter than the schema', () => {
    const fields = { age: s.age, mail: s.optional(s.email), plan: s.withDefault(s.oneOf('free', 'pro'), 'free') }
    const more = { born: s.date, cv: s.file, tags: s.atLeast(list(text), 1), zip: s.nullable(s.zip), word: s.anyCase }
    const rules = rulesOf(s.form({ ...fields, ...more, apiKey: s.withDefault(text, 'sk_1') }))
    expect(rules).toMatchObject({
      age: { kind: 'number', required: true, min: 18, max: 129, step: 1 },
      mail: { kind: 'text', required: false, format: 'email' },
      plan: { kind: 'choice', required: false, choices: ['free', 'pro'], default: 'free' },
      born: { kind: 'date', required: true },
      cv: { kind: 'file' },
      tags: { kind: 'list', min: 1, item: { kind: 'text' } },
      zip: { pattern: '^\\d{5}$' },
    })
    expect(rules.word).toEqual({ kind: 'text', required: true })
    expect(JSON.stringify(rules)).not.toContain('sk_1')
    expect(rulesOf(s.root(s.tree)).kids.item.fields.n.kind).toBe('number')
  })

  test('a type that no form can send is refused at set-up', () => {
    expect(() => withForm(s.form({ ids: s.set }), () => {})).toThrow('no form can send "ids", which is a set')
  })

  test('an action checks its arguments and its answer, and neither keeps other keys', async () => {
    const id = s.form({ id: number })
    const action = withForm(s.form({ age: s.age }), ({ age }, { args }) => ({ id: age, hash: 'x', args }), {
      args: [id],
      responds: s.form({ id: number, args: list(s.record(number)) }),
    })
    const { data } = await action({ id: 7, owner: 1 }, form('age=20'))
    expect(data).toEqual({ id: 20, args: [{ id: 7 }] })
    expect((await action({ id: '7' }, form('age=20'))).status).toBe('error')
  })

  test('an answer that breaks `responds` is reported with its path', async () => {
    const thrown = []
    const options = { responds: s.form({ id: number }), onError: (error) => void thrown.push(error.message) }
    await withForm(s.form({}), () => ({ id: 'x' }), options)(form(''))
    expect(thrown).toEqual([expect.stringMatching(/breaks `responds`.*Enter a number.*at id/s)])
  })

  test('a function may give the schema, and a query and the browser read as a form does', async () => {
    const schema = s.form({ page: s.withDefault(number, 1), age: s.age })
    const action = withForm(
      () => schema,
      (data) => data,
    )
    expect((await action(form('age=20'))).data).toEqual({ page: 1, age: 20 })
    expect((await parseQuery(schema, { age: '20' })).data).toEqual({ page: 1, age: 20 })
    const { fieldErrors } = await validator(schema)['~check'](form('age=17'), {})
    expect(fieldErrors).toEqual({ age: ['Enter 18 or more'] })
  })

  test('a route reads each source, and its document says the same', async () => {
    const sources = {
      query: s.form({ n: number }),
      json: s.form({ at: s.date, rows }),
      responds: s.form({ n: number }),
    }
    const seen = []
    const POST = withRoute(sources, ({ query, json }) => seen.push(json) && query)
    const post = (json) =>
      POST(
        new Request('http://localhost/?n=2', {
          method: 'POST',
          body: JSON.stringify(json),
          headers: { 'content-type': 'application/json' },
        }),
      )
    expect(await (await post({ at: '2026-03-04', rows: [{ n: 1, admin: true }], admin: true })).json()).toEqual({
      n: 2,
    })
    expect(seen).toEqual([{ at: day('2026-03-04'), rows: [{ n: 1 }] }])
    const { errors: refused } = await (await post({ rows: [{ n: '1' }] })).json()
    expect(refused.json).toEqual({ at: [REQUIRED], 'rows[0].n': [NUMBER] })

    const operation = openApi({ info: { title: 'A', version: '1' }, routes: { '/a': { POST } } }).paths['/a'].post
    expect(operation.parameters).toMatchObject([{ name: 'n', in: 'query', schema: { type: 'number' } }])
    const { properties } = operation.requestBody.content['application/json'].schema
    expect(JSON.parse(JSON.stringify(properties.at))).toEqual({ type: 'string', format: 'date-time' })
  })
})
