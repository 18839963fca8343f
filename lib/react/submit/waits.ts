import { isReservedName, type Page, stepOf } from '../../core/index.js'
import { submit } from '../state/answers.js'
import { keeps } from '../state/carry.js'
import { isOnStep } from '../state/placement.js'
import { nameOf } from '../state/tree.js'
import type { Store } from '../store.js'
import type { Waited } from './deliver.js'
import { lastFormDataOf, setControlled } from './entries.js'

/** Waits for the fields that are not ready, such as uploads. It gives nothing if all that this submit sends are. */
export function waitForFields(store: Store): Promise<Waited> | undefined {
  const waits = [...store.waits]
    .filter(([, key]) => isSent(store, key))
    .map(([wait, key]) => wait()?.then((message) => [key, message] as const))
  return waits.some(Boolean) ? Promise.all(waits) : undefined
}

/**
 * Takes down the entries if the form leaves the page during a wait, after which its inputs say nothing. The function
 * that this gives ends that, and has those entries with what was waited for.
 */
export function noteOnLeaving(
  store: Store,
  page: Page,
  submitter: HTMLElement | null,
): (waited: Waited) => FormData | undefined {
  const { openings } = store.state
  let formData: FormData | undefined
  const stop = store.subscribe((event) => {
    if (store.state.openings !== openings) return
    if (event?.type === 'open') formData = undefined
    else if (event?.type === 'leave' && store.inputs) formData ??= lastFormDataOf(store, page)
  })
  return (waited) => {
    stop()
    if (!formData) return undefined
    const { name, value } = (submitter ?? {}) as Partial<HTMLButtonElement>
    if (name && !isReservedName(name)) formData.append(name, value ?? '')
    if (store.state.openings !== openings) return formData
    for (const each of waited) if (each) setControlled(store, formData, each[0])
    store.update((state) => submit(state, state.submission?.action))
    return formData
  }
}

function isSent({ state, places, options }: Store, key: string): boolean {
  const { progress, presence, values } = state
  const name = nameOf(values, key) ?? key
  if (progress && !isOnStep(name, progress)) return stepOf(name, progress.steps) < progress.step
  return places.hasInput(key) || presence.get(key) !== 'seen' || keeps(options.keepUnmounted, name)
}
