/** `npm run bench -- uploads`: one file of 1 GB, in the hook's pieces, through withform's route and through bare tus. */
import { fork } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { request } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { median, medianRatio, rounded } from '../measure.mjs'
import { saveResults } from '../save.mjs'

const FILE_BYTES = 2 ** 30
const PIECE = randomBytes(4 * 2 ** 20)
const ROUNDS = 3

const runs = { withform: [], tus: [] }
for (let round = 0; round < ROUNDS; round++) {
  const servers = await Promise.all(Object.keys(runs).map(start))
  try {
    await race(servers)
    for (const server of servers) runs[server.name].push(await server.finish())
  } finally {
    for (const server of servers) await server.stop()
  }
}

const column = (name, figure) => runs[name].map((run) => run[figure])
const rows = Object.keys(runs).map((name) => ({
  name,
  seconds: rounded(median(column(name, 'seconds'))),
  ratio: rounded(medianRatio(column(name, 'seconds'), column('tus', 'seconds'))),
  peakMegabytes: rounded(Math.max(...column(name, 'peakMegabytes'))),
}))
console.log('\n== Uploads: 1 GB')
console.table(rows)
saveResults('uploads', { rows })

/** The servers take pieces in turn, so that a slow spell of the machine or of its disk falls on both. */
async function race(servers) {
  for (let offset = 0; offset < FILE_BYTES; offset += PIECE.length) {
    for (const server of servers) await server.sendPiece(offset)
    servers.reverse()
  }
}

/** A new process, so that its peak is this file's. Idle is what it holds once it has answered the POST. */
async function start(name) {
  const folder = mkdtempSync(join(tmpdir(), 'withform-bench-'))
  const child = fork(new URL('server.mjs', import.meta.url), [name, folder])
  const [port] = await once(child, 'message')
  const memory = async () => (child.send('memory') && (await once(child, 'message')))[0]
  const endpoint = `http://127.0.0.1:${port}/uploads`
  const created = await call('POST', endpoint, { 'upload-length': FILE_BYTES })
  const url = new URL(created.location, endpoint)
  const idle = (await memory()).now
  let millis = 0
  return {
    name,
    async sendPiece(offset) {
      const began = performance.now()
      await call('PATCH', url, { 'upload-offset': offset, 'content-type': 'application/offset+octet-stream' }, PIECE)
      millis += performance.now() - began
    },
    async finish() {
      const stored = (await call('HEAD', url))['upload-offset']
      if (Number(stored) !== FILE_BYTES) throw new Error(`${name} stored ${stored} bytes.`)
      return { seconds: millis / 1000, peakMegabytes: ((await memory()).peak - idle) / 2 ** 20 }
    },
    async stop() {
      child.kill()
      await once(child, 'exit')
      rmSync(folder, { recursive: true })
    },
  }
}

async function call(method, url, headers, body) {
  const sending = request(url, { method, headers: { 'tus-resumable': '1.0.0', ...headers } }).end(body)
  const [response] = await once(sending, 'response')
  await once(response.resume(), 'end')
  if (response.statusCode >= 300) throw new Error(`${method} ${url} answered ${response.statusCode}.`)
  return response.headers
}
