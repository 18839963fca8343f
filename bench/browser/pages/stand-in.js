/**
 * Stands in for a request. The real server code answers a page's first call, in a round that is not timed. Later calls
 * only read that answer from JSON, as a browser would.
 */
export function standIn(action) {
  let answer
  return async (previous, formData) => {
    answer ??= JSON.stringify(await action(previous, formData))
    return JSON.parse(answer)
  }
}
