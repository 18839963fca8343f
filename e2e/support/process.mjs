/** Servers that a test starts itself: `freePort`, `startProcess` and `startNext`. */
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { createServer } from 'node:net'
import { join } from 'node:path'
import { root } from '../../scripts/shell.mjs'

export async function freePort() {
  const server = createServer().listen(0, '127.0.0.1')
  await once(server, 'listening')
  const { port } = server.address()
  await once(server.close(), 'close')
  return port
}

/** Starts a program, waits until it prints `ready` if that is given, and gives `{ stop, output }`. */
export async function startProcess([command, ...args], { ready, cwd, env }) {
  const child = spawn(command, args, { cwd, env: { ...process.env, ...env }, stdio: ['ignore', 'pipe', 'pipe'] })
  const kill = () => child.kill('SIGKILL')
  process.once('exit', kill)
  const closed = once(child, 'close').finally(() => process.off('exit', kill))

  let output = ''
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (chunk) => {
        output += chunk
        if (ready?.test(output)) resolve()
      })
    }
    if (!ready) child.once('spawn', resolve)
    closed.then(() => reject(new Error(`${command} ended before it was ready:\n${output}`)), reject)
  })

  return {
    output: () => output,
    async stop() {
      kill()
      await closed
    },
  }
}

/** Serves the production build of the app in `dir` on loopback, and gives `{ url, stop, output }`. */
export async function startNext({ cwd = root, dir = '.', env } = {}) {
  const port = await freePort()
  const next = join(cwd, 'node_modules/next/dist/bin/next')
  const server = await startProcess([process.execPath, next, 'start', dir, '-H', '127.0.0.1', '-p', String(port)], {
    ready: /Ready in/,
    cwd,
    env: { NODE_ENV: 'production', NEXT_TELEMETRY_DISABLED: '1', ...env },
  })
  return { ...server, url: `http://127.0.0.1:${port}` }
}
