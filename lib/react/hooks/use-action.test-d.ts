import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'
import { type FormResult, withForm } from '../../index.js'
import { useAction, useForm } from '../index.js'

const like = withForm(z.object({ id: z.int(), liked: z.boolean() }), () => ({ likes: 1 }))
const ping = withForm(z.object({}), () => 'pong')

test('run takes the whole input, and gives the typed result', () => {
  const { run, data } = useAction(like)
  expectTypeOf(data).toEqualTypeOf<{ likes: number } | undefined>()
  expectTypeOf(run({ id: 1, liked: true })).resolves.toEqualTypeOf<FormResult<{ likes: number }>>()
  // @ts-expect-error a key is left out
  run({ id: 1 })
  // @ts-expect-error text for a number
  run({ id: '1', liked: true })
  useAction(ping).run()
})

test("each of a form's actions has its own data", () => {
  const { form } = useForm(like, { actions: { ping } })
  expectTypeOf(form.actions.ping.data).toEqualTypeOf<string | undefined>()
  // @ts-expect-error no such action
  form.actions.pong
})
