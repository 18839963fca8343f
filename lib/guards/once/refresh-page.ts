// With the extension, this loads in plain Node too. A named import of `refresh` would not load on Next.js 15.
import * as cache from 'next/cache.js'

/** Has the answer of this action carry the page anew. */
export function refreshPage(): void {
  const refresh: (() => void) | undefined = Reflect.get(cache, 'refresh')
  try {
    if (refresh) refresh()
    // Next.js 15 renders the page again after an action that has revalidated any path.
    // https://nextjs.org/docs/15/app/api-reference/functions/revalidatePath
    else cache.revalidatePath('/_withform')
  } catch {
    // Both throw outside a Server Action, as in a unit test, where there is no page.
  }
}
