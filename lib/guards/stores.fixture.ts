import { Redis } from 'ioredis'
import { createClient } from 'redis'
import { onTestFinished } from 'vitest'
import { startRedis } from '../../e2e/support/redis.mjs'

/** Each connects with its library's defaults, so it queues commands and reconnects, until the test ends. */
export const clients = {
  async 'node-redis'(url) {
    const client = await createClient({ url })
      .on('error', () => {})
      .connect()
    onTestFinished(() => void (client.isOpen && client.destroy()))
    return client
  },
  async ioredis(url) {
    const client = new Redis(url).on('error', () => {})
    onTestFinished(() => client.disconnect())
    return client
  },
}

/** A real server for this test alone. */
export async function redisForTest(options?) {
  const redis = await startRedis(options)
  onTestFinished(redis.stop)
  return redis
}
