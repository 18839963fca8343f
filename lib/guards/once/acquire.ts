import { sleep } from '../sleep.js'
import { LEASE_MS, type Lock, type Store } from '../stores/store.js'
import type { Identity } from './identity.js'
import type { Outcome } from './outcome.js'
import { fingerprintOf, openOutcome, readRecord, writeHolder, writeOutcome } from './record.js'

/** Longer than the lease, so that a waiting copy takes over from a holder that crashed. */
export const WAIT_MS = LEASE_MS + 5000

/** The right to run the handler, an earlier outcome, or the reason for neither. */
export type Acquired = Lock | Outcome | 'busy' | 'mismatch'

/** Locks a submission, or waits for the copy that has. Throws if the store fails. */
export async function acquire(store: Store, identity: Identity): Promise<Acquired> {
  const holder = writeHolder(await fingerprintOf(identity.secret))
  const deadline = Date.now() + WAIT_MS
  for (let pause = 10; Date.now() < deadline; pause = Math.min(pause * 1.5, 250)) {
    const lock = await store['~lock'](identity.key, holder)
    if (typeof lock !== 'string') return lock
    const { fingerprint, sealed } = readRecord(lock)
    const secret = await secretWith(fingerprint, identity)
    if (!secret) return 'mismatch'
    if (sealed) return (await openOutcome(secret, sealed)) as Outcome
    await sleep(pause)
  }
  return 'busy'
}

/** Keeps the outcome for `ms`, or lets the next copy run. It never throws: what the handler did is done. */
export async function release(
  lock: Lock,
  { secret }: Identity,
  pending: Promise<Outcome | undefined> | Outcome | undefined,
  ms: number,
): Promise<void> {
  let keep: Parameters<Lock['release']>[0]
  try {
    const outcome = await pending
    keep = outcome && { record: await writeOutcome(secret, outcome), ms }
  } catch (error) {
    report(error)
  }
  const write = (): Promise<void> => lock.release(keep)
  await write().catch(() => void keepTrying(write))
}

async function secretWith(fingerprint: string, { secret, formerSecret }: Identity): Promise<string | undefined> {
  if ((await fingerprintOf(secret)) === fingerprint) return secret
  const former = await formerSecret?.()
  return former && (await fingerprintOf(former)) === fingerprint ? former : undefined
}

// After a short outage the lock is still there, and the outcome can take its place before a repeat runs.
async function keepTrying(write: () => Promise<void>): Promise<void> {
  const deadline = Date.now() + LEASE_MS
  for (;;) {
    await sleep(500)
    try {
      return await write()
    } catch (error) {
      if (Date.now() >= deadline) return report(error)
    }
  }
}

function report(error: unknown): void {
  console.error('withform: once could not store an outcome, so a repeat may run the handler again.', error)
}
