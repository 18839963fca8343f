'use server'
import * as cache from 'next/cache'
import { redirect } from 'next/navigation'
import { createClient } from 'redis'
import { withForm } from 'withform'
import { once, rateLimit, redisStore, type Store } from 'withform/guards'
import * as z from 'zod'
import { currentCaller, ordersOf } from './orders'

function connect(url: string): Store {
  const client = createClient({ url }).on('error', () => {})
  void client.connect()
  return redisStore(client)
}

const store = process.env.GUARDS_REDIS_URL ? connect(process.env.GUARDS_REDIS_URL) : undefined
const withCaller = withForm.use(async ({ next }) => next({ caller: await currentCaller() }))

export const order = withCaller.use(once({ key: ({ ctx }) => ctx.caller, store }))(
  z.object({ item: z.string(), leave: z.boolean() }),
  async ({ item, leave }, { ctx }) => {
    // Long enough for copies to arrive meanwhile.
    await new Promise((resolve) => setTimeout(resolve, 300))
    ordersOf(ctx.caller).push(item)
    const receipt = crypto.randomUUID()
    if (leave) redirect(`/guards/done?receipt=${receipt}`)
    // Next.js 15 has no `refresh`.
    if ('refresh' in cache) cache.refresh()
    else cache.revalidatePath('/guards')
    return { receipt, at: new Date() }
  },
)

export const comment = withCaller.use(rateLimit({ key: ({ ctx }) => ctx.caller, limit: 2, seconds: 3600, store }))(
  z.object({ text: z.string() }),
  async ({ text }) => text,
)
