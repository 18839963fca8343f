// With the extension, this loads both in a Next.js build and in plain Node.
import { unstable_rethrow } from 'next/navigation.js'

/** Throws `redirect()`, `notFound()` and their kin on, and returns for anything else. */
export function rethrowControlFlow(thrown: unknown): void {
  unstable_rethrow(thrown)
}
