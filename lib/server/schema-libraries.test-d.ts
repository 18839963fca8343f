import { toStandardJsonSchema } from '@valibot/to-json-schema'
import { type } from 'arktype'
import { type as type2 } from 'arktype-2'
import * as v from 'valibot'
import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'
import * as z3 from 'zod/v3'
import { type FormAction, parseForm, parseQuery, withForm } from '../index.js'
import { type Field, useForm } from '../react/index.js'
import { withRoute } from '../route/index.js'

const length = (text: string) => text.length
const bare = v.object({ age: v.number(), name: v.pipe(v.string(), v.transform(length)) })
const valibot = toStandardJsonSchema(bare)
const ark = type({ age: 'number', name: ['string', '=>', length] })
const ark2 = type2({ age: 'number', name: ['string', '=>', length] })
const zod3 = z3.object({ age: z3.number(), name: z3.string().transform(length) })
type Data = { age: number; name: number }

test('the handler gets the output, and the fields are those of the input', () => {
  const actions = [
    withForm(bare, (data) => expectTypeOf(data).toEqualTypeOf<Data>()),
    withForm(valibot, (data) => expectTypeOf(data).toEqualTypeOf<Data>()),
    withForm(ark, (data) => expectTypeOf(data).toEqualTypeOf<Data>()),
    withForm(ark2, (data) => expectTypeOf(data).toEqualTypeOf<Data>()),
    withForm(zod3, (data) => expectTypeOf(data).toEqualTypeOf<Data>()),
  ] as const
  expectTypeOf(useForm(actions[1]).fields.age).toEqualTypeOf<Field<number>>()
  expectTypeOf(useForm(actions[2]).fields.name).toEqualTypeOf<Field<string>>()
  // @ts-expect-error no such field
  useForm(actions[3]).fields.other
  // @ts-expect-error no such field
  withForm(ark, (_, { fail }) => fail({ other: 'No' }))
})

test('a function may give a schema of any library', () => {
  const signedIn = withForm.use(({ next }) => next({ admin: true }))
  signedIn(
    ({ ctx }) => (ctx.admin ? ark : valibot),
    (data) => expectTypeOf(data).toEqualTypeOf<Data>(),
  )
  withForm(
    async () => ark2,
    (data) => expectTypeOf(data).toEqualTypeOf<Data>(),
  )
})

test('args, responds, routes and parsing by hand', async () => {
  const action = withForm(
    valibot,
    (_, { args }) => {
      expectTypeOf(args).toEqualTypeOf<[number, string]>()
      return { age: 1, name: 'Ann' }
    },
    { args: [type('number'), v.string()], responds: ark },
  )
  expectTypeOf(useForm(action.bind(null, 1, 'a')).form.data).toEqualTypeOf<Data | undefined>()
  withRoute({ query: ark, json: valibot, methods: 'all', responds: zod3 }, ({ query, json }) => {
    expectTypeOf(query).toEqualTypeOf<Data>()
    expectTypeOf(json).toEqualTypeOf<Data>()
    return { age: 1, name: 'Ann' }
  })
  // @ts-expect-error the answer lacks a name
  withRoute({ responds: valibot }, () => ({ age: 1 }))
  for (const result of [await parseForm(ark, {}), await parseQuery(valibot, {})]) {
    if (result.status === 'success') expectTypeOf(result.data).toEqualTypeOf<Data>()
  }
})

test('a wrapper that is generic over zod schemas speaks of zod’s own input and output', () => {
  function wrap<TSchema extends z.ZodType>(schema: TSchema, save: (data: z.output<TSchema>) => number) {
    const action: FormAction<z.input<TSchema>, number> = withForm(schema, (data) => save(data))
    return action
  }
  expectTypeOf(useForm(wrap(z.object({ age: z.number() }), ({ age }) => age)).fields.age).toEqualTypeOf<Field<number>>()
})
