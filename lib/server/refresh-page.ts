// With the extension, this loads in plain Node too.
import { refresh } from 'next/cache.js'

/** Has the answer of this action carry the page anew. */
export function refreshPage(): void {
  try {
    refresh()
  } catch {
    // It throws outside a Server Action, as in a unit test, where there is no page.
  }
}
