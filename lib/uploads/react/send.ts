import { attempt, type Interruption, type Sending } from './attempt.js'

/** What holds a file up: a connection that is expected back, or one that has been gone for too long to wait. */
export type Delay = 'waiting' | 'overdue'

/** How long attempts may bring nothing before the person is told: when no answer comes, and when errors do. */
const PATIENCE_MS = { unanswered: 20_000, answered: 6000 }

const SMALLEST_PIECE = 2 ** 18

/** Answers that may pass: a stale offset, a lock, and a server or a gateway that is down. */
const PASSING = [408, 409, 423, 500, 502, 503, 504]

/** Sends a file in as many attempts as it takes. Gives why it gave up, or `undefined` when it is stored or aborted. */
export async function send(
  sending: Sending,
  signal: AbortSignal,
  onChange: (delay?: Delay) => void,
): Promise<Interruption | undefined> {
  let failingFor = 0
  while (!signal.aborted) {
    if (isOffline()) {
      onChange('waiting')
      await pause(PATIENCE_MS.answered, signal)
      failingFor = 0
    }
    const { stored } = sending
    const interruption = await whenFree(() =>
      attempt(sending, signal, () => {
        // A request that is about to fail reports its start too.
        if (sending.sent > stored) onChange()
      }),
    )
    if (!interruption || signal.aborted) break
    if (sending.stored > stored) failingFor = 0

    const { status, refusal } = interruption
    if (status === 413 && !refusal && sending.pieceBytes > SMALLEST_PIECE) {
      // Not the route's limit but a proxy's, such as nginx's 1 MB.
      sending.pieceBytes = Math.ceil(sending.pieceBytes / 2)
      continue
    }
    if (status && (!PASSING.includes(status) || failingFor >= PATIENCE_MS.answered)) return interruption
    if (isOffline()) continue
    // With no answer it never gives up: the network may return at any time.
    onChange(failingFor >= PATIENCE_MS.unanswered ? 'overdue' : 'waiting')
    const ms = Math.min(failingFor + 250, 4000)
    await pause(ms, signal)
    failingFor += ms
  }
  return undefined
}

// A browser opens six connections to an HTTP/1 server, and the page needs some of them too.
let freeSlots = 3
const waiting: (() => void)[] = []

async function whenFree<TValue>(work: () => Promise<TValue>): Promise<TValue> {
  if (freeSlots > 0) freeSlots--
  else await new Promise<void>((resolve) => waiting.push(resolve))
  return work().finally(() => {
    const next = waiting.shift()
    if (next) next()
    else freeSlots++
  })
}

// It can be wrong, as on a network with no way out, so an attempt is made now and then all the same.
// https://developer.mozilla.org/en-US/docs/Web/API/Navigator/onLine
function isOffline(): boolean {
  return globalThis.navigator?.onLine === false
}

/** Ends early when the browser comes online, or the upload is aborted. */
function pause(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const listening = new AbortController()
    const timer = setTimeout(end, ms)
    function end(): void {
      clearTimeout(timer)
      listening.abort()
      resolve()
    }
    signal.addEventListener('abort', end, { signal: listening.signal })
    globalThis.addEventListener?.('online', end, { signal: listening.signal })
  })
}
