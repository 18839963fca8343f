// biome-ignore-all lint/correctness/useHookAtTopLevel: these calls are compiled, never run
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import * as mini from 'zod/mini'
import { parseQuery, withForm } from '../../index.js'
import { type Field, type FieldsOf, type Row, useField, useForm, useQueryForm } from '../index.js'

const Tree = z.object({
  label: z.string(),
  get kids() {
    return z.array(Tree)
  },
})

const schema = z.object({
  email: z.email(),
  age: z.number().optional(),
  born: z.date().nullable(),
  words: z.string().transform((text) => text.split(' ')),
  tags: z.array(z.enum(['a', 'b'])),
  items: z.array(z.object({ qty: z.int(), notes: z.array(z.string()) })).optional(),
  pay: z.discriminatedUnion('by', [
    z.object({ by: z.literal('cash') }),
    z.object({ by: z.literal('card'), cents: z.number() }),
  ]),
  point: z.tuple([z.number(), z.object({ unit: z.string() })]),
  scores: z.record(z.string(), z.number()),
  tree: Tree,
  extra: z.json(),
  coerced: z.coerce.number(),
})

const action = withForm(schema, async ({ email }, { fail }) => (email ? { id: 1 } : fail({ email: 'Taken' })))

const { form, fields } = useForm(action, { onSuccess: (data) => expectTypeOf(data).toEqualTypeOf<{ id: number }>() })

test('data is what the handler returns', () => {
  expectTypeOf(form.data).toEqualTypeOf<{ id: number } | undefined>()
})

test('a misspelt field does not compile', () => {
  // @ts-expect-error
  fields.emial
  // @ts-expect-error
  fields.items.rows[0]?.fields.qyt
  // @ts-expect-error
  fields.pay.fields.euros
})

test('a field offers what its type can use', () => {
  fields.tags.input('checkbox', 'a')
  fields.tags.rows[0]?.remove()
  fields.items.rows[0]?.fields.notes.add('one')
  fields.items.add({ qty: 1 })
  fields.coerced.input()
  // @ts-expect-error
  fields.items.add({ qty: 'one' })
  // @ts-expect-error
  fields.email.rows
  // @ts-expect-error
  fields.words.rows
  // @ts-expect-error
  fields.items.input()
  // @ts-expect-error
  fields.born.fields
})

test('every branch, position, key and level can be reached', () => {
  fields.pay.fields.cents.input()
  fields.point.fields[1].fields.unit.input()
  fields.scores.fields.ann?.input()
  fields.tree.fields.kids.rows[0]?.fields.kids.rows[0]?.fields.label.input()
  fields.extra.textarea()
  useForm(withForm(schema.shape.pay, () => 1)).fields.cents.input()
  useForm(withForm(mini.object({ name: mini.string() }), () => 1)).fields.name.input()
})

test('a component of your own takes any single value', () => {
  expectTypeOf(fields).toEqualTypeOf<FieldsOf<typeof action>>()
  expectTypeOf(fields.tags.rows).toEqualTypeOf<readonly Row<'a' | 'b'>[]>()
  expectTypeOf(fields.age).toExtend<Field<string>>()
  expectTypeOf(useField<{ city: string }>('address').fields.city).toEqualTypeOf<Field<string>>()
})

test("defaultValue is the schema's input side", () => {
  const row = { id: 7, email: 'a@example.com', age: null, born: new Date() }
  useForm(action, { defaultValue: row })
  useForm(action, { defaultValue: { words: 'a b', items: [{}], pay: { by: 'card', cents: 5 }, extra: { a: [1] } } })
  // @ts-expect-error
  useForm(action, { defaultValue: { words: ['a', 'b'] } })
  // @ts-expect-error
  useForm(action, { defaultValue: { age: '7' } })
  // @ts-expect-error
  useForm(action, { defaultValue: { emial: '' } })
})

const update = withForm(schema, (_, { args: [id] }) => id, { args: [z.int()] })

test('a bound action keeps its types, and an unbound or a plain one is refused', () => {
  const { form, fields } = useForm(update.bind(null, 7))
  expectTypeOf(form.data).toEqualTypeOf<number | undefined>()
  // @ts-expect-error
  fields.emial
  // @ts-expect-error
  useForm(update)
  // @ts-expect-error
  useForm(async () => ({ ok: true }))
})

const result = await parseQuery(z.object({ page: z.int().default(1) }), {})

test('a GET form is typed from its result', () => {
  const { form, fields } = useQueryForm(result)
  expectTypeOf(form.data).toEqualTypeOf<{ page: number } | undefined>()
  fields.page.input('number')
  // @ts-expect-error
  fields.pgae
})
