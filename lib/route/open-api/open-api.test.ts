import { Validator as JsonValidator } from '@cfworker/json-schema'
import { Validator } from '@seriousme/openapi-schema-validator'
import { expect, test } from 'vitest'
import { z } from 'zod'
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
