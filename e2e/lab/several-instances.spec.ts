// Two `next start` instances of one build and a real Redis, behind a balancer that the scenario steers.
import { once } from 'node:events'
import { createServer, request as forward } from 'node:http'
import { expect } from 'withform/playwright'
import { apps } from '../support/apps.mjs'
import { startNext } from '../support/process.mjs'
import { redisSkipped, startRedis } from '../support/redis.mjs'
import { test as base, onNextPost, order, post, runsOf } from './guards.fixture'

async function startCluster({ dir, env }) {
  const redis = await startRedis()
  const start = () => startNext({ dir, env: { ...env, GUARDS_REDIS_URL: redis.url } })
  const instances = await Promise.all([start(), start()])
  const cluster = { redis, instances, url: '', posts: [0, 0], stop }

  // Pages come from the first instance. POSTs alternate, starting with the second.
  const balancer = createServer((request, response) => {
    const { method, headers, url } = request
    const index = method === 'POST' ? Number(cluster.posts[0] === cluster.posts[1]) : 0
    if (method === 'POST') cluster.posts[index]++
    const outgoing = forward(instances[index].url + url, { method, headers }, (answer) => {
      answer.pipe(response.writeHead(answer.statusCode, answer.headers))
    })
    request.pipe(outgoing.on('error', () => response.destroy()))
  })
  await once(balancer.listen(0, '127.0.0.1'), 'listening')
  cluster.url = `http://127.0.0.1:${balancer.address().port}`

  async function stop() {
    balancer.close().closeAllConnections()
    await Promise.all([cluster.redis, ...instances].map((server) => server.stop()))
  }
  return cluster
}

// Starting the servers takes longer than a scenario, so these run one after the other and pass the cluster on.
let running: Awaited<ReturnType<typeof startCluster>> | undefined
const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  cluster: async ({}, use, { project }) => {
    running ??= await startCluster(apps[project.name])
    const { redis } = running
    await use(Object.assign(running, { posts: [0, 0] }))
    // After a restart of Redis, an instance may not have connected again yet.
    if (running.redis !== redis) await stopCluster()
  },
})

async function stopCluster() {
  await running?.stop()
  running = undefined
}

test.describe.configure({ mode: 'default' })
test.skip(Boolean(redisSkipped), redisSkipped)
test.slow()
test.afterAll(stopCluster)
test.beforeEach(({ page, cluster }) => page.goto(`${cluster.url}/guards`))

/** How often the handler has run on each instance. */
function runsOn({ instances }, page) {
  return Promise.all(instances.map(({ url }) => runsOf(page, url)))
}

test('a form from one instance submits to the other, and 50 copies run the handler once', async ({ page, cluster }) => {
  await order(page, 'Milk')
  await expect(page.getByText('Receipt ')).toBeVisible()
  expect(await runsOn(cluster, page)).toEqual([0, 1])

  let answers = []
  await onNextPost(page, async (route) => {
    const copies = await Promise.all(Array.from({ length: 50 }, () => route.fetch({ timeout: 120_000 })))
    answers = await Promise.all(copies.map((copy) => copy.text()))
    await route.fulfill({ response: copies[0] })
  })
  await order(page, 'Tea')
  await expect.poll(() => answers.length, { timeout: 120_000 }).toBe(50)
  const receipts = answers.map((answer) => /(?:"receipt":"|Receipt )([\da-f-]{36})/.exec(answer)?.[1])
  await expect(page.getByText('Receipt ')).toContainText(receipts[0])
  expect(receipts).toEqual(Array(50).fill(receipts[0]))
  expect(cluster.posts).toEqual([25, 26])
  const [one, other] = await runsOn(cluster, page)
  expect(one + other).toBe(2)
})

test('the rate limit is shared', async ({ page, cluster }) => {
  for (const text of ['One', 'Two']) {
    await post(page, text)
    await expect(page.getByText(`Posted: ${text}`)).toBeVisible()
  }
  expect(cluster.posts).toEqual([1, 1])
  await post(page, 'Three')
  await expect(page.getByTestId('comment-errors')).toContainText('Too many attempts')
})

test('when Redis is killed the page says so and keeps the input, until it is back', async ({ page, cluster }) => {
  await post(page, 'One')
  await expect(page.getByText('Posted: One')).toBeVisible()
  await cluster.redis.stop()

  await post(page, 'Two')
  await expect(page.getByTestId('comment-errors')).toContainText('unavailable at the moment, so nothing was done')
  await expect(page.getByLabel('Comment')).toHaveValue('Two')
  await order(page, 'Tea')
  await expect(page.getByTestId('order-errors')).toContainText('unavailable at the moment, so nothing was done')
  await expect(page.getByLabel('Item')).toHaveValue('Tea')
  expect(await runsOn(cluster, page)).toEqual([0, 0])

  cluster.redis = await startRedis({ port: cluster.redis.port })
  await expect(async () => {
    await page.getByRole('button', { name: 'Order' }).click()
    await expect(page.getByText('Receipt ')).toBeVisible()
  }).toPass()
  expect((await runsOn(cluster, page)).sort()).toEqual([0, 1])
})
