/** `node server.mjs <contender> <folder>`: serves one contender on loopback, and tells its parent the port and its memory. */
import { createServer } from 'node:http'
import { FileStore } from '@tus/file-store'
import { Server } from '@tus/server'
import { createUploads, diskStore } from 'withform/uploads'

const [contender, directory] = process.argv.slice(2)

/** Both are route handlers, from a `Request` to a `Response`, as they would be in Next.js. */
const contenders = {
  withform() {
    const { route } = createUploads({ store: diskStore(directory), maxBytes: 2 ** 30, owner: () => 'ann' })
    return (request) => route[request.method](request)
  },
  tus() {
    const server = new Server({ path: '/uploads', datastore: new FileStore({ directory }) })
    return (request) => server.handleWeb(request)
  },
}

const handle = contenders[contender]()
const server = createServer(async (incoming, outgoing) => {
  const { method, headers, url } = incoming
  const body = method === 'PATCH' ? ReadableStream.from(incoming) : undefined
  const response = await handle(new Request(`http://${headers.host}${url}`, { method, headers, body, duplex: 'half' }))
  outgoing.writeHead(response.status, Object.fromEntries(response.headers)).end(await response.text())
})

server.listen(0, '127.0.0.1', () => process.send(server.address().port))
process.on('message', () =>
  process.send({ now: process.memoryUsage.rss(), peak: process.resourceUsage().maxRSS * 1024 }),
)
process.on('disconnect', () => process.exit())
