/** Fields that a submit has to wait for, such as uploads, also after their form has left. */
import { type FormFailure, isReservedName, type Page, stepOf } from '../../core/index.js'
import { submit } from '../state/answers.js'
import { keeps } from '../state/carry.js'
import { isOnStep } from '../state/placement.js'
import { nameOf } from '../state/tree.js'
import type { Store } from '../store.js'
import { refusalFor, type Waited } from './deliver.js'
import { lastFormDataOf, setControlled } from './entries.js'

/** What a form that has left was to send, and the errors of the fields that never became ready. */
export interface LastEntries {
  formData: FormData
  refusal: FormFailure | undefined
}

/** Waits for the fields that are not ready. It gives nothing if all that this submit sends are. */
export function waitForFields(store: Store): Promise<Waited> | undefined {
  const waits = [...store.waits]
    .filter(([, key]) => isSent(store, key))
    .flatMap(([wait, key]) => wait()?.then((readiness) => ({ ...readiness, key })) ?? [])
  return waits.length ? Promise.all(waits) : undefined
}

/** Takes down the entries of a form that is leaving, and completes them once its fields are ready. */
export async function lastEntriesOf(store: Store, page: Page, waiting?: Promise<Waited>): Promise<LastEntries> {
  const form = { state: store.state, options: store.options }
  const formData = lastFormDataOf(store, page)
  const waited = (await waiting) ?? []
  for (const { key, value } of waited) setControlled(form, formData, key, value)
  return { formData, refusal: refusalFor(form, waited) }
}

/**
 * The wait of a submit, if it needs one. It ends with the form's last entries if that has left the page meanwhile, or
 * has opened another record, after which its inputs say nothing.
 */
export function waitToSubmit(
  store: Store,
  page: Page,
  submitter: HTMLElement | null,
): Promise<Partial<LastEntries>> | undefined {
  const waiting = waitForFields(store)
  if (!waiting) return undefined
  const { openings } = store.state
  const pressed = { state: store.state, options: store.options }
  let last: Promise<LastEntries> | undefined
  const stop = store.subscribe((event) => {
    if (store.state.openings !== openings) return
    if (event?.type === 'open') last = undefined
    // It waits anew, since more files may have been chosen.
    else if (event?.type === 'leave' && store.inputs) last ??= lastEntriesOf(store, page, waitForFields(store))
  })
  return waiting.then(async (waited) => {
    stop()
    const refusal = refusalFor(last ? pressed : store, waited)
    if (refusal || !last) return { refusal }
    const entries = await last
    if (store.state.openings === openings) store.update((state) => submit(state, state.submission?.action))
    const { name, value } = (submitter ?? {}) as Partial<HTMLButtonElement>
    if (name && !isReservedName(name)) entries.formData.append(name, value ?? '')
    return entries
  })
}

function isSent({ state, places, options }: Store, key: string): boolean {
  const { progress, presence, values } = state
  const name = nameOf(values, key) ?? key
  if (progress && !isOnStep(name, progress)) return stepOf(name, progress.steps) < progress.step
  return places.hasInput(key) || presence.get(key) !== 'seen' || keeps(options.keepUnmounted, name)
}
