/**
 * A real redis-server for Vitest and Playwright tests: `startRedis`, and `redisSkipped`, the reason to skip without one.
 *
 *   describe.skipIf(redisSkipped)('…', …)              // Vitest
 *   test.skip(Boolean(redisSkipped), redisSkipped)     // Playwright
 */
import { tmpdir } from 'node:os'
import { findOnPath } from '../../scripts/shell.mjs'
import { freePort, startProcess } from './process.mjs'

const program = findOnPath('redis-server')

/** With `CI` set nothing is skipped, so that a missing server fails the tests. */
export const redisSkipped =
  program || process.env.CI ? undefined : 'the tests that need Redis were skipped, as redis-server is not installed.'

/** Starts an empty server on loopback, and gives `{ url, port, stop }`. Pass a stopped one's port to bring it back. */
export async function startRedis({ port } = {}) {
  if (!program) throw new Error('redis-server is not on PATH. Install it, such as with `apt-get install redis-server`.')
  port ??= await freePort()
  const args = ['--bind', '127.0.0.1', '--port', String(port), '--save', '', '--appendonly', 'no']
  const { stop } = await startProcess([program, ...args], { ready: /Ready to accept connections/i, cwd: tmpdir() })
  return { url: `redis://127.0.0.1:${port}`, port, stop }
}
