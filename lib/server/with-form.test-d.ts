import { useActionState } from 'react'
import { expectTypeOf, test } from 'vitest'
import * as z from 'zod'
import * as mini from 'zod/mini'
import { type FormAction, FormError, type FormResult, type Middleware, withForm } from '../index.js'

const order = z.object({
  email: z.email(),
  size: z.string().transform(Number),
  items: z.array(z.object({ qty: z.number() })),
  payment: z.discriminatedUnion('by', [
    z.object({ by: z.literal('card'), card: z.string() }),
    z.object({ by: z.literal('bank'), iban: z.string() }),
  ]),
})

test("the handler gets the schema's output, and the result has what it returns", async () => {
  const action = withForm(order, async (data, { fail }) => {
    expectTypeOf(data).toEqualTypeOf<z.output<typeof order>>()
    if (data.size > 9) return fail('Too large')
    if (data.size < 0) return new FormError('Too small')
    return { id: 1 }
  })
  expectTypeOf(await action(new FormData())).toEqualTypeOf<FormResult<{ id: number }>>()
  withForm(mini.object({ n: mini.number() }), (data) => expectTypeOf(data).toEqualTypeOf<{ n: number }>())
})

test('an action fits a form, useActionState and a direct call', () => {
  const action = withForm(order, () => 1)
  expectTypeOf(action).toExtend<(formData: FormData) => Promise<void>>()
  const [state] = useActionState(action, undefined)
  if (state?.status === 'success') expectTypeOf(state.data).toEqualTypeOf<number>()
  action({ size: '1', items: [{ qty: '2' }, { qty: 3 }] })
  // @ts-expect-error a misspelt name
  action({ emial: '' })
})

test("fail and steps take only the schema's names", () => {
  withForm(order, (_, { fail }) => fail({ 'items[0].qty': 'a', items: ['b'], 'payment.iban': 'c', '': 'd' }))
  withForm(order, ({ items }, { fail }) => fail({ [`items[${items.length}].qty`]: 'a' }))
  // @ts-expect-error a misspelt name
  withForm(order, (_, { fail }) => fail({ emial: 'a' }))
  // @ts-expect-error a misspelt name in a row
  withForm(order, (_, { fail }) => fail({ 'items[0].qyt': 'a' }))
  withForm(order, () => {}, { steps: [['email', 'size'], ['payment.by']] })
  // @ts-expect-error a misspelt name
  withForm(order, () => {}, { steps: [['emial']] })
})

test('recursive schemas and z.json() compile', () => {
  const tree = z.object({
    name: z.string(),
    extra: z.json(),
    get children() {
      return z.array(tree)
    },
  })
  withForm(tree, ({ children }, { fail }) => {
    expectTypeOf(children[0]?.children[0]?.name).toEqualTypeOf<string | undefined>()
    return fail({ 'children[0].children[1].name': 'a' })
  })
})

test('ctx accumulates, through extend too, and a later key replaces an earlier one', () => {
  const withUser = withForm
    .use(async ({ next, fail, intent }) => (intent === 'edit' ? fail('No') : next({ id: 1, user: 'ann' })))
    .extend({ locale: ({ ctx }) => ctx.user })
    .use(({ ctx, next }) => next({ id: String(ctx.id) }))
    .use(({ next }) => next())
  withUser(order, (_, { ctx }) => expectTypeOf(ctx).toEqualTypeOf<{ id: string; user: string }>(), {
    onInvalid: (_, { ctx }) => expectTypeOf(ctx.id).toEqualTypeOf<string>(),
    onError: (_, { ctx }) => expectTypeOf(ctx.id).toEqualTypeOf<string | undefined>(),
  })
  // @ts-expect-error the first withForm has no user
  withForm(order, (_, { ctx }) => ctx.user)
})

test('middleware must return next or fail, and have the ctx that it needs', () => {
  // @ts-expect-error it returns its ctx
  withForm.use(() => ({ user: 'ann' }))
  const isAdmin: Middleware<{ user: string }, { admin: true }> = ({ next }) => next({ admin: true as const })
  withForm.use(({ next }) => next({ user: 'ann' })).use(isAdmin)
  // @ts-expect-error there is no user yet
  withForm.use(isAdmin)
})

test('a schema for each request types the handler', () => {
  withForm.use(({ next }) => next({ max: 5 }))(
    async ({ ctx }) => z.object({ seats: z.number().max(ctx.max) }),
    (data, { fail }) => {
      expectTypeOf(data).toEqualTypeOf<{ seats: number }>()
      // @ts-expect-error a misspelt name
      return fail({ seat: 'a' })
    },
  )
})

test('bound arguments are typed on both sides, and binding keeps the types', () => {
  const action = withForm(
    order,
    (_, { args }) => {
      expectTypeOf(args).toEqualTypeOf<[number, boolean]>()
      return 'saved'
    },
    { args: [z.string().transform(Number), z.boolean()] },
  )
  type Bound = FormAction<z.input<typeof order>, string>
  expectTypeOf(action.bind(null, '1', true)).toEqualTypeOf<Bound>()
  expectTypeOf(action.bind(null, '1').bind(null, true)).toEqualTypeOf<Bound>()
  // @ts-expect-error the schema takes text
  action.bind(null, 1)
  // @ts-expect-error nothing is bound
  action(new FormData())
})

test('responds decides the type of the data, and the handler must fit it', async () => {
  const responds = z.object({ id: z.number() })
  const action = withForm(order, async ({ size }, { fail }) => (size ? { id: 1, hash: 'x' } : fail('No')), { responds })
  expectTypeOf(await action(new FormData())).toEqualTypeOf<FormResult<{ id: number }>>()
  // @ts-expect-error the id is text
  withForm(order, async () => ({ id: '1' }), { responds })
})

test('without responds a handler may return anything, or nothing', async () => {
  expectTypeOf(await withForm(order, async () => {})(new FormData())).toEqualTypeOf<FormResult<void>>()
  expectTypeOf(await withForm(order, () => 'saved')(new FormData())).toEqualTypeOf<FormResult<string>>()
})

test('current sees ctx and args, and gives data as defaultValue takes it', () => {
  const withUser = withForm.use(({ next }) => next({ user: 7 }))
  const schema = z.object({
    name: z.string(),
    born: z.date().optional(),
    tags: z.array(z.object({ label: z.string() })),
  })
  const row = { id: 1, name: 'Ann', born: null, tags: [{ id: 2, label: 'a' }] }
  withUser(schema, () => {}, {
    args: [z.int()],
    current: async ({ ctx, args, fail }) => {
      expectTypeOf(ctx).toEqualTypeOf<{ user: number }>()
      expectTypeOf(args).toEqualTypeOf<[number]>()
      if (args[0] < 0) return fail({ name: 'Locked' })
      return args[0] ? row : undefined
    },
  })
  // @ts-expect-error a list is no name
  withForm(schema, () => {}, { current: () => ({ name: ['Ann'] }) })
  // @ts-expect-error it belongs to one action
  withForm.extend({ current: () => row })
})

test("changed has the schema's names", () => {
  withForm(order, (_, { changed }) => {
    changed.includes('payment.iban')
    // @ts-expect-error a misspelt name
    changed.includes('emial')
  })
})
