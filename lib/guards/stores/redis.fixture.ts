import { once } from 'node:events'
import { createServer } from 'node:http'
import { json } from 'node:stream/consumers'
import { Redis as Upstash } from '@upstash/redis'
import { Redis } from 'ioredis'
import { createClient } from 'redis'
import { onTestFinished } from 'vitest'
import { startRedis } from '../../../e2e/support/redis.mjs'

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
  async upstash(url) {
    const connection = await clients['node-redis'](url)
    const client = new Upstash({ url: await serveRestApi(connection), token: 'test' })
    connections.set(client, connection)
    return client
  },
}

const connections = new WeakMap()

/** Cuts a client off from Redis. */
export const disconnect = (client) => (connections.get(client) ?? client).quit()

/** Whether a client has its connection to Redis. */
export const isReady = (client) => (connections.get(client) ?? client).isReady ?? client.status === 'ready'

/** Upstash's REST API on loopback, in front of a real Redis: https://upstash.com/docs/redis/features/restapi */
async function serveRestApi(connection) {
  async function execute(command, isBase64) {
    const encode = (reply) => {
      if (Array.isArray(reply)) return reply.map(encode)
      return isBase64 && typeof reply === 'string' && reply !== 'OK' ? Buffer.from(reply).toString('base64') : reply
    }
    if (!connection.isReady) return { error: 'ERR unavailable' }
    return connection.sendCommand(command.map(String)).then(
      (reply) => ({ result: encode(reply) }),
      (error) => ({ error: error.message }),
    )
  }
  const server = createServer(async (request, response) => {
    const body = await json(request)
    const run = (command) => execute(command, request.headers['upstash-encoding'] === 'base64')
    const answer = request.url === '/pipeline' ? await Promise.all(body.map(run)) : await run(body)
    response.writeHead(answer.error ? 400 : 200).end(JSON.stringify(answer))
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => server.close().closeAllConnections())
  return `http://127.0.0.1:${server.address().port}`
}

/** A real server for this test alone. */
export async function redisForTest(options?) {
  const redis = await startRedis(options)
  onTestFinished(redis.stop)
  return redis
}
