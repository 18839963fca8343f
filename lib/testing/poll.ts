/** `poll`: looks again and again, from outside the page, so it needs neither the page's scripts nor its clock. */

const PAUSE_MS = 25

/** Gives the first sight that `isDone` accepts, or the last one before the timeout. A timeout of 0 is none. */
export async function poll<TSeen>(
  look: () => Promise<TSeen>,
  isDone: (seen: TSeen) => boolean,
  timeout: number,
): Promise<TSeen> {
  const deadline = Date.now() + (timeout || Number.POSITIVE_INFINITY)
  for (;;) {
    const seen = await look()
    if (isDone(seen) || Date.now() >= deadline) return seen
    await new Promise((resolve) => setTimeout(resolve, PAUSE_MS))
  }
}
