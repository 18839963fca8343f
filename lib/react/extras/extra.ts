import type { Store } from '../store.js'
import type { Sender } from '../submit/sender.js'

/**
 * A part that follows a form, and is loaded only where it is used. It is started once, and may go on after the form
 * has left the page. What it gives is called whenever the form is on the page, with a signal for when it no longer is.
 */
export type Extra = (store: Store, sender: Sender) => ((signal: AbortSignal) => void) | undefined
