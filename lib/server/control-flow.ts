// With the extension, this loads both in a Next.js build and in plain Node.
import { unstable_rethrow } from 'next/navigation.js'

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
