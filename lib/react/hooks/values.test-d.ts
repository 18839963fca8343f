// biome-ignore-all lint/correctness/useHookAtTopLevel: these calls are compiled, never run
import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { withForm } from '../../index.js'
import { type Field, type FormHandle, useAction, useController, useForm, useValues } from '../index.js'

const schema = z.object({
  title: z.string(),
  due: z.date().optional(),
  news: z.boolean(),
  tags: z.array(z.enum(['a', 'b'])),
  items: z.array(z.object({ qty: z.int() })),
})
const save = withForm(schema, () => ({ id: 1 }))
const preview = withForm(schema.pick({ title: true }), () => 'html' as const)
const { form, fields } = useForm(save, { actions: { preview }, keepUnmounted: ['due', 'items[].qty'] })

test('set takes typed data or text', () => {
  fields.due.set(new Date())
  fields.due.set('2026-03-04')
  fields.due.set(null)
  fields.items.set([{ qty: 1 }, { qty: '2' }, {}])
  form.set({ news: true, items: [] })
  // @ts-expect-error
  fields.due.set(5)
  // @ts-expect-error
  fields.items.set([{ qyt: 1 }])
  // @ts-expect-error
  form.set({ titel: '' })
  // @ts-expect-error
  useForm(save, { keepUnmounted: ['dew'] })
})

test('values are text, nested like the schema', () => {
  expectTypeOf(form.values().items).toEqualTypeOf<{ qty?: string }[] | undefined>()
  expectTypeOf(useValues(form, ({ title }) => title?.length)).toEqualTypeOf<number | undefined>()
  expectTypeOf(useValues(fields.items, (rows) => rows?.[0]?.qty)).toEqualTypeOf<string | undefined>()
  expectTypeOf(useValues(fields.due)).toEqualTypeOf<string | undefined>()
})

test("a controller has its field's type", () => {
  expectTypeOf(useController(fields.due).value).toEqualTypeOf<Date | null | undefined>()
  expectTypeOf(useController(fields.news).value).toEqualTypeOf<boolean | null | undefined>()
  expectTypeOf(useController(fields.tags).value).toEqualTypeOf<('a' | 'b')[] | null | undefined>()
  // @ts-expect-error
  useController(fields.due).onChange(5)
})

test('any single value still fits any other, and any form fits FormHandle', () => {
  expectTypeOf(fields.due).toExtend<Field<string>>()
  expectTypeOf(fields.title).toExtend<Field<boolean>>()
  expectTypeOf(fields.tags).toExtend<Field<string[]>>()
  expectTypeOf(form).toExtend<FormHandle>()
  expectTypeOf(form).toExtend<FormHandle<{ id: number }>>()
})

test('each action has its own data', () => {
  expectTypeOf(form.actions.preview.data).toEqualTypeOf<'html' | undefined>()
  form.press(form.actions.preview.button())
  // @ts-expect-error
  form.actions.publish
})

test('useAction takes the whole input', () => {
  const { run, data } = useAction(preview)
  expectTypeOf(data).toEqualTypeOf<'html' | undefined>()
  run({ title: 'a' })
  // @ts-expect-error
  run({})
})
