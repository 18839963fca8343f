import { randomUUID } from 'node:crypto'
import { setTimeout as sleep } from 'node:timers/promises'
import type { Store } from '../guards/index.js'
import { UploadError } from './refusal.js'

/** Runs `work` while nobody else holds `name`. */
export type WithLock = <TValue>(name: string, work: () => Promise<TValue>) => Promise<TValue>

/** Longer than a lease in Redis, so that a request outwaits a holder that has crashed. */
const WAIT_MS = 20_000

export function locking(store: Store | undefined): WithLock {
  const tryLock = store?.['~lock'] ?? tryLockInProcess
  return async (name, work) => {
    const deadline = performance.now() + WAIT_MS
    for (let pause = 2; performance.now() < deadline; pause = Math.min(pause * 1.5, 100)) {
      const lock = await tryLock(`upload:${name}`, randomUUID())
      // A lock that cannot be released runs out.
      if (typeof lock !== 'string') return work().finally(() => lock.release().catch(() => {}))
      await sleep(pause)
    }
    throw new UploadError({ key: 'inProgress' })
  }
}

// Next.js bundles a module once for routes and once for actions, and both must see the same locks.
const HELD = Symbol.for('withform.upload-locks')

const tryLockInProcess: Store['~lock'] = async (key) => {
  const scope = globalThis as { [HELD]?: Set<string> }
  const held = scope[HELD] ?? new Set()
  scope[HELD] = held
  if (held.has(key)) return 'held'
  held.add(key)
  return { release: async () => void held.delete(key) }
}
