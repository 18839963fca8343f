import type { PageNotes } from '../core/index.js'

// Next.js steers by throwing errors, which it tells apart by their `digest`. Its `unstable_rethrow` reads the same, but
// no public spelling of that import loads both in plain Node and in a route that Turbopack has built.
// https://nextjs.org/docs/app/api-reference/functions/unstable_rethrow
const CONTROL_FLOW = /^(?:NEXT_|BAILOUT_TO_CLIENT_SIDE_RENDERING$|DYNAMIC_SERVER_USAGE$|HANGING_PROMISE_REJECTION$)/

/** Throws `redirect()`, `notFound()` and their kin on, also from a `cause`, and returns for anything else. */
export function rethrowControlFlow(thrown: unknown): void {
  const causes = new Set([thrown])
  for (const error of causes) {
    if (CONTROL_FLOW.test(digestOf(error))) throw error
    if (error instanceof Error) causes.add(error.cause)
  }
}

/** All that Next.js needs to repeat a `redirect()`, or `undefined` if something else was thrown. */
export function redirectDigest(thrown: unknown): string | undefined {
  const digest = digestOf(thrown)
  return digest.startsWith('NEXT_REDIRECT;') ? digest : undefined
}

/** Where a `redirect()` leads. Its digest is `NEXT_REDIRECT;type;url;status;`, and the URL may hold semicolons. */
export function redirectTarget(thrown: unknown): PageNotes['redirect'] {
  const parts = redirectDigest(thrown)?.split(';')
  return parts && { url: parts.slice(2, -2).join(';'), type: parts[1] === 'push' ? 'push' : 'replace' }
}

export function throwRedirect(digest: string): never {
  throw Object.assign(new Error('NEXT_REDIRECT'), { digest })
}

function digestOf(thrown: unknown): string {
  const digest = (thrown as { digest?: unknown } | null | undefined)?.digest
  return typeof digest === 'string' ? digest : ''
}
