import { Validator as JsonValidator } from '@cfworker/json-schema'
import { Validator } from '@seriousme/openapi-schema-validator'
import { toStandardJsonSchema } from '@valibot/to-json-schema'
import * as v from 'valibot'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { date, number, secret } from '../../fields/index.js'
import { jsonSchema, openApi, withRoute } from '../index.js'
import { ask } from '../request.fixture.js'

const info = { title: 'Shop', version: '1' }
const nothing = () => {}
const category = z.object({
  name: z.string(),
  get children() {
    return z.array(category)
  },
})
const item = z.object({ id: z.bigint(), at: z.date(), size: z.int().default(1) }).meta({ id: 'Item' })
const tree = {
  $id: 'https://example.com/t',
  properties: { n: { $ref: '#/$defs/n' }, next: { $ref: '#' } },
  $defs: { n: { minimum: 1 } },
}

const save = withRoute(
  {
    params: z.object({ id: z.int() }),
    query: z.object({ page: z.int().default(1).describe('From 1'), filter: z.object({ q: z.string() }).optional() }),
    headers: z.object({ 'X-Token': z.string() }),
    cookies: { type: 'object', properties: { theme: { enum: ['dark', 'light'] } } },
    json: item,
    responds: item,
    status: 201,
    operation: { summary: 'Save', responses: { 404: { description: 'No such item' } } },
  },
  ({ json }) => json,
)

const document = openApi({
  info,
  servers: [{ url: '/api' }],
  components: { securitySchemes: { token: { type: 'http', scheme: 'bearer' } } },
  routes: {
    '/(shop)/items/[id]': { PUT: save, GET: save, dynamic: 'force-dynamic' },
    '/files/[[...path]]': { POST: withRoute({ form: z.object({ file: z.file(), tags: z.set(z.string()) }) }, nothing) },
    '/categories': { POST: withRoute({ json: category.optional(), responds: category }, nothing) },
    '/trees': { POST: withRoute({ json: jsonSchema(tree).refine(() => true) }, nothing) },
    '/big': { GET: withRoute({ query: z.object({ from: z.bigint(), at: z.date().optional() }) }, nothing) },
  },
})
const { put, get } = document.paths['/items/{id}']

/** Whether data fits one of the document's schemas. */
function fits({ content }, data) {
  const [{ schema }] = Object.values(content)
  const text = JSON.stringify({ allOf: [schema], $defs: document.components.schemas })
  return new JsonValidator(JSON.parse(text.replaceAll('#/components/schemas/', '#/$defs/')), '2020-12').validate(data)
    .valid
}

test('a real validator accepts the document as OpenAPI 3.1', async () => {
  const validator = new Validator()
  expect(await validator.validate(JSON.parse(JSON.stringify(document)))).toEqual({ valid: true })
  expect(validator.version).toBe('3.1')
  expect((await validator.validate({ ...structuredClone(document), info: {} })).valid).toBe(false)
})

test('folders become paths', () => {
  expect(Object.keys(document.paths)).toEqual([
    '/items/{id}',
    '/files',
    '/files/{path}',
    '/categories',
    '/trees',
    '/big',
  ])
})

test('each text source gives parameters', () => {
  expect(put.parameters).toMatchObject([
    { name: 'id', in: 'path', required: true, schema: { type: 'integer' } },
    { name: 'page', in: 'query', required: false, description: 'From 1', schema: { default: 1 } },
    { name: 'filter', in: 'query', style: 'deepObject' },
    { name: 'X-Token', in: 'header', required: true },
    { name: 'theme', in: 'cookie', required: false, schema: { enum: ['dark', 'light'] } },
  ])
})

test('a body is listed only for the methods that validate one', () => {
  expect([put.summary, put.requestBody.required, get.requestBody]).toEqual(['Save', true, undefined])
  expect(Object.keys(put.responses)).toEqual(['201', '400', '403', '404', '413', '415', 'default'])
  expect(Object.keys(document.paths['/files'].post.requestBody.content)).toContain('multipart/form-data')
  expect(document.paths['/categories'].post.requestBody.required).toBe(false)
})

test('real requests and responses fit their schemas', async () => {
  const json = { id: 5, at: '2026-03-24T10:00:00Z' }
  const parts = { method: 'PUT', params: { id: '1' }, headers: { 'x-token': 't' }, json }
  expect(fits(put.requestBody, json)).toBe(true)
  expect(fits(put.requestBody, { ...json, at: 'soon' })).toBe(false)
  expect(fits(put.responses[201], (await ask(save, parts)).body)).toBe(true)
  expect(fits(put.responses[201], json)).toBe(false)
  expect(fits(put.responses[400], (await ask(save)).body)).toBe(true)
})

test.each([
  ['/categories', { name: 'a', children: [{ name: 'b', children: [] }] }, { name: 'a', children: [{}] }],
  ['/trees', { next: { n: 1 } }, { next: { n: 0 } }],
])('the schema of %s still contains itself', (path, good, bad) => {
  const { requestBody } = document.paths[path].post
  expect([fits(requestBody, good), fits(requestBody, bad)]).toEqual([true, false])
})

const documentOf = (config, { path = '/a', ...rest } = {}) =>
  openApi({ info, ...rest, routes: { [path]: { POST: withRoute(config, nothing) } } })
const operationOf = (config, options) => Object.values(documentOf(config, options).paths).at(-1).post
const city = z.object({ city: z.string() })

test.each([
  ['named', city.meta({ id: 'City' })],
  ['nullable', city.nullable()],
  ['a union', z.union([city, z.object({ zip: z.int() })])],
  ['a record', z.record(z.string(), z.int())],
])('an object that is %s is a deepObject, in a query and in a form', (_, filter) => {
  const { parameters, requestBody } = operationOf({ query: z.object({ filter }), form: z.object({ filter }) })
  expect(parameters[0].style).toBe('deepObject')
  expect(requestBody.content['application/x-www-form-urlencoded'].encoding.filter.style).toBe('deepObject')
})

test('a list of objects in a query is JSON, and a list in a path or a cookie is one item', () => {
  const [params, cookies] = [z.object({ path: z.array(z.string()) }), z.object({ ids: z.array(z.int()) })]
  const query = z.object({ cities: z.array(city) })
  expect(operationOf({ params, query, cookies }, { path: '/a/[...path]' }).parameters).toMatchObject([
    { name: 'path', schema: { type: 'string' } },
    { name: 'cities', content: { 'application/json': { schema: { type: 'array' } } } },
    { name: 'ids', schema: { type: 'integer' } },
  ])
})

test('a checkbox has its default in a query, and not in a form', () => {
  const schema = z.object({ open: z.boolean().default(true) })
  const { parameters, requestBody } = operationOf({ query: schema, form: schema })
  expect(parameters[0].schema).toEqual({ type: 'boolean', default: true })
  expect(requestBody.content['multipart/form-data'].schema.properties.open).toEqual({ type: 'boolean' })
})

test.each([
  [{}, { 204: false, '2XX': true }],
  [{ status: 201 }, { 201: true }],
  [{ status: 204 }, { 204: false }],
  [{ status: 205, responds: city }, { 205: false }],
  [{ responds: city.nullable() }, { 200: true }],
  [{ responds: city.optional() }, { 200: true, 204: false }],
  [{ responds: z.union([city, z.void()]) }, { 200: true, 204: false }],
  [{ responds: z.void() }, { 204: false }],
  [{ responds: z.undefined(), status: 202 }, { 202: false }],
])('a success has its status, and content only where there can be some: %#', (config, expected) => {
  const successes = Object.entries(operationOf(config).responses).filter(([status]) => status.startsWith('2'))
  expect(Object.fromEntries(successes.map(([status, { content }]) => [status, Boolean(content)]))).toEqual(expected)
})

test.each([
  [z.string().startsWith('Bearer '), { bearer: { type: 'http', scheme: 'bearer' } }, [{ bearer: [] }]],
  [
    z
      .string()
      .regex(/^Basic .+/)
      .optional(),
    { basic: { type: 'http', scheme: 'basic' } },
    [{ basic: [] }, {}],
  ],
  [z.string(), { authorization: { type: 'apiKey', in: 'header', name: 'Authorization' } }, [{ authorization: [] }]],
])('an Authorization header is security, and no parameter: %#', (authorization, schemes, security) => {
  const { paths, components } = documentOf({ headers: z.object({ authorization, Accept: z.string() }) })
  expect([paths['/a'].post.parameters, paths['/a'].post.security]).toEqual([undefined, security])
  expect(components.securitySchemes).toEqual(schemes)
})

test('the document’s own security schemes and requirements are used', () => {
  const config = { headers: z.object({ Authorization: z.string().startsWith('Bearer ') }) }
  const components = { securitySchemes: { jwt: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' } } }
  expect(operationOf(config, { components }).security).toEqual([{ jwt: [] }])
  expect(operationOf(config, { components, security: [{ jwt: [] }] }).security).toBeUndefined()
})

test.each([
  { query: z.object({ apiKey: z.string().default('hunter2') }) },
  { headers: z.object({ 'X-Api-Key': z.literal('hunter2') }) },
  { headers: z.object({ Authorization: z.literal('Bearer hunter2').meta({ id: 'Credentials' }) }) },
  { headers: z.object({ 'X-Sig': z.literal('hunter2') }), secrets: ['x-sig'] },
  { headers: z.object({ 'X-Api-Token': z.templateLiteral(['v1.', z.literal('hunter2')]) }) },
  { form: z.object({ invite: secret(z.enum(['hunter2', 'b'])) }) },
  { json: z.array(z.object({ iban: z.string().default('hunter2').meta({ id: 'Iban' }) })), secrets: ['iban'] },
  { json: z.object({ login: z.object({ password: z.string() }).default({ password: 'hunter2' }) }) },
  { json: { properties: { token: { $ref: '#/$defs/t' }, next: { $ref: '#' } }, $defs: { t: { const: 'hunter2' } } } },
  { responds: z.object({ token: z.string().default('hunter2') }) },
])('a secret’s value stays out of the document: %#', (config) => {
  const params = z.object({ plan: z.enum(['free', 'pro']).default('free') })
  const text = JSON.stringify(documentOf({ ...config, params }, { path: '/[plan]' }))
  expect(text).not.toContain('hunter2')
  expect(text).toContain('"default":"free"')
})

test.each([
  [{ routes: {} }, 'openApi needs'],
  [
    { info, routes: { '/a': { PUT: withRoute({ json: z.int().default(() => JSON.parse('')) }, nothing) } } },
    'PUT /a cannot',
  ],
  [{ info, routes: { '/a': save } }, 'give a path with its handlers'],
  [{ info, routes: { '/a': { GET: nothing } } }, 'GET /a was not made by withRoute'],
])('refuses what it cannot describe: %#', (options, message) => {
  expect(() => openApi(options)).toThrow(message)
})

test('a field with a spelling of its own is text, and says which', () => {
  const fields = z.object({ day: date({ format: 'DD/MM/YYYY' }), price: number({ locale: 'de' }).min(0).optional() })
  const [operation] = Object.values(documentOf({ query: fields, json: fields }, { path: '/a' }).paths['/a'])
  const day = { type: 'string', description: 'A date, as DD/MM/YYYY.' }
  expect(operation.parameters.map(({ schema }) => schema)).toEqual([
    day,
    { type: 'string', description: 'A number, as it is written in de.' },
  ])
  expect(operation.requestBody.content['application/json'].schema.properties).toEqual({
    day,
    price: { type: 'number', minimum: 0 },
  })
})

test('only a time with an offset has the format of one', () => {
  const text = (action) => v.pipe(v.string(), action)
  const fields = v.object({
    local: text(v.isoDateTime()),
    clock: text(v.isoTimeSecond()),
    instant: text(v.isoTimestamp()),
  })
  const [operation] = Object.values(documentOf({ query: toStandardJsonSchema(fields) }, { path: '/a' }).paths['/a'])
  expect(operation.parameters.map(({ schema }) => schema.format)).toEqual([undefined, undefined, 'date-time'])
})
