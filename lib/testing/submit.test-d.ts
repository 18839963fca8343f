import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'
import type { FormResult } from '../core/result.js'
import { withForm } from '../index.js'
import { submit } from './index.js'

const schema = z.object({ name: z.string(), items: z.array(z.object({ qty: z.number() })) })
const save = withForm(schema, async () => ({ id: 1 }))

test("the result carries the handler's type", () => {
  expectTypeOf(submit(save, { name: 'Ada', items: [{ qty: 'two' }] })).resolves.toEqualTypeOf<
    FormResult<{ id: number }>
  >()
})

test('names and values come from the schema', () => {
  // @ts-expect-error a misspelt name
  submit(save, { nmae: 'Ada' })
  // @ts-expect-error a misspelt name in a row
  submit(save, { items: [{ quantity: 1 }] })
  // @ts-expect-error neither a number nor text
  submit(save, { items: [{ qty: true }] })
})

test('arguments must be bound first', () => {
  const edit = withForm(schema, async () => 'saved', { args: [z.number()] })
  expectTypeOf(submit(edit.bind(null, 1), {})).resolves.toEqualTypeOf<FormResult<string>>()
  // @ts-expect-error the id is missing
  submit(edit, {})
})
