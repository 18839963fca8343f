import { randomUUID } from 'node:crypto'
import { S3 } from '@aws-sdk/client-s3'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { freePort } from '../../e2e/support/process.mjs'
import { startRedis } from '../../e2e/support/redis.mjs'
import { english } from '../../lib/core/english.js'
import { redisStore } from '../../lib/guards/index.js'
import { clients } from '../../lib/guards/stores/redis.fixture.js'
import { watchLog } from '../../lib/server/call.fixture.js'
import { s3Store } from '../../lib/uploads/index.js'
import { testStore } from '../../lib/uploads/stores/store.fixture.js'
import { appOn, DAY, ticketOf } from '../../lib/uploads/uploads.fixture.js'
import { servers } from './servers.mjs'

const Bucket = 'withform'
const running = {}

// All start first, since SeaweedFS is slow for its first 15 seconds.
beforeAll(async () => {
  for (const [name, start] of Object.entries({ ...servers, redis: startRedis })) running[name] = await start()
})

afterAll(() => Promise.all(Object.values(running).map((server) => server.stop())))

describe.each(Object.keys(servers))('%s', (name) => {
  let config
  let s3

  beforeAll(async () => {
    config = running[name].config
    s3 = new S3({ ...config })
    // Both say that they are ready a moment before they take a write.
    await vi.waitFor(() => s3.createBucket({ Bucket }), { timeout: 30_000, interval: 200 })
    await vi.waitFor(() => s3.putObject({ Bucket, Key: 'ready', Body: 'yes' }), { timeout: 30_000, interval: 200 })
  })

  async function multipartUploads(prefix) {
    const { Uploads = [] } = await s3.listMultipartUploads({ Bucket })
    return Uploads.filter(({ Key }) => Key.startsWith(prefix))
  }

  /** Two instances, each with its own S3 client and its own connection to Redis. */
  async function instances(options, prefix = `${randomUUID()}/`) {
    const place = {
      open: () => s3Store({ ...config, bucket: Bucket, prefix }),
      async contents() {
        const { Contents = [] } = await s3.listObjectsV2({ Bucket, Prefix: prefix })
        return [...Contents, ...(await multipartUploads(prefix))].map(({ Key }) => Key)
      },
    }
    const connections = [await clients['node-redis'](running.redis.url), await clients.ioredis(running.redis.url)]
    return connections.map((client) => appOn(place, { lock: redisStore(client), ...options }))
  }

  testStore(instances)

  test('a clean-up leaves the rest of the bucket alone', async () => {
    const [app] = await instances()
    await s3.createMultipartUpload({ Bucket, Key: 'foreign/video' })
    await app.begin(10)
    await app.age(DAY + 1)
    expect(await app.uploads.cleanUp()).toBe(1)
    expect(await multipartUploads('foreign/')).toHaveLength(1)
  })

  test('an upload that the bucket has aborted is never called complete', async () => {
    watchLog()
    const [app] = await instances({}, 'aborted/')
    const id = await app.begin(10)
    const [{ Key, UploadId }] = await multipartUploads('aborted/')
    await s3.abortMultipartUpload({ Bucket, Key, UploadId })
    expect(await app.head(id)).toBeOneOf([{ status: 404 }, { offset: 0 }])
    expect((await app.submit(ticketOf(id))).fieldErrors).toEqual({ file: [english.uploadUnfinished] })
  })

  test('an upload whose instance died before joining the parts is finished by the next', async () => {
    const [app] = await instances({}, 'unjoined/')
    const id = await app.begin(5)
    const [{ Key, UploadId }] = await multipartUploads('unjoined/')
    await s3.uploadPart({ Bucket, Key, UploadId, PartNumber: 1, Body: 'whole' })
    expect(await app.head(id)).toEqual({ offset: 5 })
    await app.submit(ticketOf(id))
    expect(await app.read(id)).toBe('whole')
  })

  test('the client’s type does not become the object’s', async () => {
    const [app] = await instances({}, 'labelled/')
    const id = await app.upload('<script>', { headers: { 'upload-metadata': `contentType ${btoa('text/html')}` } })
    const { ContentType } = await s3.headObject({ Bucket, Key: `labelled/files/${id}` })
    expect(ContentType ?? '').not.toContain('html')
  })

  test('a store that is down gives a clear error, and the other input is kept', async () => {
    watchLog()
    const endpoint = `http://127.0.0.1:${await freePort()}`
    const app = appOn({ open: () => s3Store({ ...config, endpoint, bucket: Bucket }) })
    const response = await app.post(1)
    expect([response.status, await response.text()]).toEqual([503, english.uploadFailed])
    const ticket = ticketOf('0'.repeat(32))
    expect(await app.submit(ticket)).toMatchObject({
      fieldErrors: { file: [english.uploadFailed] },
      values: { title: 'Notes', file: ticket },
    })
  })
})
