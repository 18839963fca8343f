/** The response for what a handler returned: JSON, or no content for nothing. */
export function respond(value: unknown, status: number | undefined): Response {
  if (value === undefined || forbidsBody(status)) return new Response(null, { status: status ?? 204 })
  const text = JSON.stringify(value, spell)
  if (text === undefined) throw unsendable(typeof value)
  return new Response(text, { status: status ?? 200, headers: { 'Content-Type': 'application/json' } })
}

// https://fetch.spec.whatwg.org/#null-body-status
export function forbidsBody(status: number | undefined): boolean {
  return status === 204 || status === 205
}

// Each is spelled as the `json` source reads it. Left alone, a bigint would throw and the others would become `{}`.
function spell(_key: string, value: unknown): unknown {
  if (typeof value === 'bigint') return String(value)
  if (typeof value !== 'object') return value
  if (value instanceof Set) return [...value]
  if (value instanceof Map) return Object.fromEntries(value)
  if (value instanceof Promise) throw unsendable('promise that was not awaited')
  if (value instanceof Blob || value instanceof ReadableStream) throw unsendable('file or stream')
  return value
}

function unsendable(kind: string): TypeError {
  return new TypeError(`withRoute: the handler returned a ${kind}, which JSON cannot hold. Return data, or a Response.`)
}
