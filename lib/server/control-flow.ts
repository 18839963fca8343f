// Plain Node cannot resolve `next/navigation`. With `.js`, Turbopack takes its browser half, which no route handler can load.
// This spelling loads in an action, a route and plain Node.
import { unstable_rethrow } from 'next/dist/client/components/unstable-rethrow.js'

/** Throws `redirect()`, `notFound()` and their kin on, and returns for anything else. */
export function rethrowControlFlow(thrown: unknown): void {
  unstable_rethrow(thrown)
}

/** All that Next.js needs to repeat a `redirect()`, or `undefined` if something else was thrown. */
export function redirectDigest(thrown: unknown): string | undefined {
  const digest = (thrown as { digest?: unknown } | null | undefined)?.digest
  return typeof digest === 'string' && digest.startsWith('NEXT_REDIRECT;') ? digest : undefined
}

export function throwRedirect(digest: string): never {
  throw Object.assign(new Error('NEXT_REDIRECT'), { digest })
}
