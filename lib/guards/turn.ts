import type { Identity } from './identity.js'
import type { Outcome } from './outcome.js'
import { fingerprintOf, openOutcome, readRecord, writeClaim, writeOutcome } from './record.js'
import type { Outcomes } from './store.js'
import { sleep } from './timers.js'

/** A claim that its holder stops renewing, as after a crash, ends after this long. */
export const LEASE_MS = 15_000
/** Longer than the lease, so that a waiting copy takes over from a holder that crashed. */
export const WAIT_MS = 20_000
const RENEW_MS = 3000

/** What a copy of a submission is to do: run the handler, give an earlier outcome, or refuse. */
export type Turn = Hold | Outcome | 'busy' | 'mismatch'

/** Claims a submission, or waits for the copy that has. Throws if the store fails. */
export async function takeTurn(outcomes: Outcomes, identity: Identity): Promise<Turn> {
  const fingerprint = await fingerprintOf(identity.secret)
  const claim = writeClaim(fingerprint)
  const deadline = Date.now() + WAIT_MS
  for (let pause = 10; Date.now() < deadline; pause = Math.min(pause * 1.5, 250)) {
    const held = await outcomes.claim(identity.slot, claim, LEASE_MS).catch((error: unknown) => {
      // A store that hangs may still take the claim later, and the retry would wait for nobody.
      outcomes.release(identity.slot, claim).catch(ignore)
      throw error
    })
    if (held === undefined) return new Hold(outcomes, identity, claim)
    const record = readRecord(held)
    if (record.fingerprint !== fingerprint) return 'mismatch'
    if (record.sealed) return (await openOutcome(identity.secret, record.sealed)) as Outcome
    await sleep(pause)
  }
  return 'busy'
}

/** The right to run the handler. It lasts until `end`, however slow the handler is. */
export class Hold {
  private readonly renewal: ReturnType<typeof setInterval>

  constructor(
    private readonly outcomes: Outcomes,
    private readonly identity: Identity,
    private readonly claim: string,
  ) {
    this.renewal = setInterval(() => outcomes.renew(identity.slot, claim, LEASE_MS).catch(ignore), RENEW_MS)
  }

  /** Keeps the outcome for `ms`, or lets the next copy run. It never throws: what the handler did is done. */
  async end(pending: Promise<Outcome | undefined> | Outcome | undefined, ms: number): Promise<void> {
    const { outcomes, identity } = this
    let record: string | undefined
    try {
      const outcome = await pending
      record = outcome && (await writeOutcome(identity.secret, outcome))
    } catch (error) {
      report(error)
    }
    clearInterval(this.renewal)
    const write = (): Promise<void> =>
      record ? outcomes.finish(identity.slot, record, ms) : outcomes.release(identity.slot, this.claim)
    await write().catch(() => void keepTrying(write))
  }
}

// After a short outage the claim is still there, and the outcome can take its place before a repeat runs.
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

function ignore(): void {}
