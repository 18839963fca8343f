import { expect, test } from 'vitest'
import * as z from 'zod'
import * as z3 from 'zod/v3'
import { english } from '../core/english.js'
import { secret } from '../fields/index.js'
import { withForm } from '../index.js'
import { watchLog } from './call.fixture.js'

const oldZod = (schema) => Object.assign(schema, { '~standard': undefined })
const handler = () => {}
const account = z.object({ name: z.string(), password: z.string(), hint: secret(z.string()), photo: z.file() })

test.each([
  ['a schema of zod before 3.24', oldZod(z3.object({})), /zod 3 schema\. Install zod 4/],
  ['a bare shape', { name: z.string() }, /Wrap these fields in z\.object\(\)/],
  ['no schema', undefined, /needs a zod 4 schema/],
  ['a bare string', z.string(), /cannot be a bare string\. Wrap it/],
  ['a field that no form can send', z.object({ a: z.object({ b: z.symbol() }) }), /no form can send "a\.b"/],
])('%s is refused when the action is made, or logged when a request makes it', async (_, schema, message) => {
  expect(() => withForm(schema, handler)).toThrow(message)
  const log = watchLog()
  expect(await withForm(() => schema, handler)({})).toMatchObject({ formErrors: [english.unexpected] })
  expect(log.mock.calls[0][1].message).toMatch(message)
})

test.each([
  [{ steps: [['nmae'], ['photo']] }, /step 0 names "nmae", which is no field.*name, password/],
  [{ steps: [[], ['name']] }, /step 0 names no field/],
  [{ steps: [['name'], ['name']] }, /"name" is in more than one step/],
  [{ steps: [['password'], ['name']] }, /"password" is a secret.*Move it to the last step/],
  [{ steps: [['hint'], ['name']] }, /"hint" is a secret/],
  [{ steps: [['name'], ['photo']], secrets: ['name'] }, /"name" is a secret/],
  [{ steps: [['photo'], ['name']] }, /"photo" is a file/],
  [{ steps: [] }, /steps must be a list of steps/],
  [{ steps: ['name', 'photo'] }, /steps must be a list of steps/],
  [{ args: [oldZod(z3.string())] }, /args was given an old zod 3 schema/],
  [{ args: z.string() }, /args must be a list/],
  [{ secrets: 'iban' }, /secrets must be a list/],
  [{ responds: { id: z.number() } }, /responds needs a zod 4 schema/],
  [{ limits: { row: 5 } }, /limits\.row is not a limit/],
])('wrong options are refused when the action is made: %#', (options, message) => {
  expect(() => withForm(account, handler, options)).toThrow(message)
})

test('a missing handler or middleware is named', () => {
  expect(() => withForm(account)).toThrow(/needs a handler/)
  expect(() => withForm.use({})).toThrow(/needs a function/)
})

test('a schema may name one that is defined below the action', async () => {
  const schemas = [
    z.object({ v: z.lazy(() => later) }),
    z.object({ a: z.string().optional(), v: z.union([z.lazy(() => later), z.literal('none')]) }),
    z.object({
      get v() {
        return later
      },
    }),
  ]
  const actions = schemas.map((schema) => withForm(schema, ({ v }) => v))
  const later = z.int().min(2)
  for (const action of actions) {
    expect(await action({ v: '3' })).toEqual({ status: 'success', data: 3 })
    expect(await action({ v: '1' })).toMatchObject({ fieldErrors: { v: ['Enter 2 or more'] }, values: { v: '1' } })
  }
})

test('the steps of a schema that names a later one are checked at the first call', async () => {
  const log = watchLog()
  const handler = () => 'saved'
  const action = withForm(
    z.lazy(() => later),
    handler,
    { steps: [['password'], ['name']] },
  )
  const later = z.object({ name: z.string(), password: z.string() })
  expect(await action({ name: 'Ann', password: 'a' })).toMatchObject({ status: 'error' })
  expect(log.mock.calls[0][1].message).toContain('password')
})
