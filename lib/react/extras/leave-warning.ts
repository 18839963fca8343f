import { sayInHook } from '../../core/index.js'
import { isUnsaved } from '../state/state.js'
import type { Store } from '../store.js'
import type { Extra } from './extra.js'

/** Asks before a dirty form is left (`warnOnLeave`). */
export const start: Extra = (store) => (signal) => warnOnLeave(store, signal)

function warnOnLeave(store: Store, signal: AbortSignal): void {
  let agreedAt = Number.NEGATIVE_INFINITY
  const isAtStake = (event: Event): boolean =>
    Boolean(store.options.warnOnLeave) && isUnsaved(store.latest) && event.timeStamp - agreedAt > 1000

  addEventListener('beforeunload', (event) => isAtStake(event) && event.preventDefault(), { signal })

  // A `<Link>` changes the page without unloading it.
  function onClick(event: MouseEvent): void {
    const link = event.target instanceof Element && event.target.closest('a[href]')
    if (!(link instanceof HTMLAnchorElement) || !isAtStake(event)) return
    const opensElsewhere =
      event.ctrlKey ||
      event.metaKey ||
      event.shiftKey ||
      link.hasAttribute('download') ||
      !['', '_self'].includes(link.target)
    const staysHere = link.pathname + link.search === location.pathname + location.search
    if (opensElsewhere || staysHere || link.origin !== location.origin) return
    if (confirm(sayInHook(store.options.messages, 'leave'))) agreedAt = performance.now()
    else event.preventDefault()
  }
  addEventListener('click', onClick, { capture: true, signal })
}
