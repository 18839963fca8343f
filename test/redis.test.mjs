import { createClient } from 'redis'
import { expect, onTestFinished, test } from 'vitest'
import { redisSkipped, startRedis } from '../e2e/support/redis.mjs'

const connect = (url) =>
  createClient({ url, socket: { reconnectStrategy: false } })
    .on('error', () => {})
    .connect()

test.skipIf(redisSkipped)("the tests' Redis server answers until it is stopped", async () => {
  const { url, stop } = await startRedis()
  onTestFinished(stop)
  const client = await connect(url)
  expect(await client.ping()).toBe('PONG')
  await client.close()

  await stop()
  await expect(connect(url)).rejects.toThrow(/ECONNREFUSED/)
})
