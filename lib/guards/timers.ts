export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, ms))
}

/** Rejects with `message` if the work takes longer than `ms`, and tells the work through its signal. */
export function withDeadline<TValue>(
  ms: number,
  message: string,
  work: (signal: AbortSignal) => Promise<TValue>,
): Promise<TValue> {
  const controller = new AbortController()
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => {
      controller.abort()
      reject(new Error(message))
    }, ms)
    work(controller.signal)
      .then(resolve, reject)
      .finally(() => clearTimeout(timer))
  })
}
