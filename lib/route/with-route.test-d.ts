import type { NextRequest } from 'next/server'
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { once, rateLimit } from '../guards/index.js'
import { jsonSchema, parseRequest, withRoute } from './index.js'

const id = z.object({ id: z.int() })
const name = z.object({ name: z.string() })

test('each source has its schema’s output', () => {
  const json = z.string().transform((text) => new URL(text))
  withRoute({ params: id, query: name, json, methods: 'all' }, ({ params, query, headers, json }) => {
    expectTypeOf(params).toEqualTypeOf<{ id: number }>()
    expectTypeOf(query).toEqualTypeOf<{ name: string }>()
    expectTypeOf(headers).toEqualTypeOf<undefined>()
    expectTypeOf(json).toEqualTypeOf<URL>()
  })
  // @ts-expect-error There is no such source.
  withRoute({ body: name }, () => {})
})

test('the body narrows on isFormMode', () => {
  withRoute({ form: name, onInvalid: ({ errors }) => console.log(errors.form) }, ({ form, isFormMode }) => {
    expectTypeOf(form).toEqualTypeOf<{ name: string } | undefined>()
    if (isFormMode) expectTypeOf(form).toEqualTypeOf<{ name: string }>()
    else expectTypeOf(form).toEqualTypeOf<undefined>()
  })
})

test('of json and form, one is there', () => {
  withRoute({ json: id, form: name, methods: 'all' }, ({ json, form }) => {
    expectTypeOf(json).toEqualTypeOf<{ id: number } | undefined>()
    expectTypeOf(json ?? form).toEqualTypeOf<{ id: number } | { name: string }>()
  })
})

test('a JSON Schema is untyped until it is given a type', () => {
  const document = { type: 'object', required: ['id'] } as const
  withRoute({ query: document, params: jsonSchema<{ id: number }>(document) }, ({ query, params }) => {
    expectTypeOf(query).toEqualTypeOf<Record<string, unknown>>()
    expectTypeOf(params).toEqualTypeOf<{ id: number }>()
  })
})

test('responds checks what the handler returns', () => {
  withRoute({ responds: id }, async () => ({ id: 1, hash: 'extra' }))
  withRoute({ responds: id }, ({ fail, request }) => (request.body ? new Response() : fail('Gone', { status: 410 })))
  // @ts-expect-error The id is no number.
  withRoute({ responds: id }, async () => ({ id: '1' }))
})

test('ctx accumulates, through guards too', () => {
  withRoute
    .use(async ({ next, fail, request }) => {
      if (request.method === 'HEAD') return new Response()
      return request.body ? next({ user: 'a' }) : fail('No', { status: 401 })
    })
    .use(rateLimit({ key: ({ ctx }) => ctx.user, limit: 1, seconds: 1 }))
    .use(once({ key: ({ ctx }) => ctx.user }))
    .extend({ locale: ({ ctx }) => ctx.user })
    .use(({ ctx, next }) => next({ size: ctx.user.length }))({}, ({ ctx }) => {
    expectTypeOf(ctx).toEqualTypeOf<{ user: string; size: number }>()
  })
})

test('the handler fits Next.js’s checks of a route', () => {
  const GET = withRoute({ params: id }, () => {})
  expectTypeOf(GET).toExtend<
    (request: NextRequest, context: { params: Promise<{ id: string }> }) => Promise<Response>
  >()
  expectTypeOf<Parameters<typeof GET>[1]>().toExtend<{ params: Promise<object> }>()
})

test('parseRequest narrows on status', async () => {
  const result = await parseRequest({ query: id }, new Request('/'))
  if (result.status === 'success') expectTypeOf(result.data.query).toEqualTypeOf<{ id: number }>()
  else expectTypeOf(result.response).toEqualTypeOf<Response>()
})
