import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { withForm } from '../index.js'
import { withRoute } from '../route/index.js'
import { once, rateLimit } from './index.js'

const withUser = withForm.use(({ next }) => next({ user: { id: 7 } }))

test('a key sees the ctx so far, and a guard leaves it as it is', () => {
  const guarded = withUser
    .use(rateLimit({ key: ({ ctx }) => ctx.user.id, limit: 1, seconds: 1 }))
    .use(once({ key: async ({ ctx }) => ctx.user.id }))
  guarded(z.object({}), (_, { ctx }) => expectTypeOf(ctx).toEqualTypeOf<{ user: { id: number } }>())
})

test('a key cannot use what no middleware gave', () => {
  // @ts-expect-error there is no user yet
  withForm.use(once({ key: ({ ctx }) => ctx.user.id }))
  const perUser = once<{ user: { id: number } }>({ key: ({ ctx }) => ctx.user.id })
  withUser.use(perUser)
  // @ts-expect-error there is no user yet
  withForm.use(perUser)
})

test('a key must name somebody', () => {
  // @ts-expect-error a missing header names nobody
  once({ key: () => new Headers().get('x-user') })
})

test('the same guards fit a route', () => {
  const perUser = once<{ user: { id: number } }>({ key: ({ ctx }) => ctx.user.id })
  const guarded = withRoute
    .use(({ next }) => next({ user: { id: 7 } }))
    .use(rateLimit({ key: ({ ctx }) => ctx.user.id, limit: 1, seconds: 1 }))
    .use(perUser)
  guarded({}, ({ ctx }) => expectTypeOf(ctx).toEqualTypeOf<{ user: { id: number } }>())
})
