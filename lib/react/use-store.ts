import { type SyntheticEvent, useCallback, useEffect, useLayoutEffect, useMemo, useRef, useState } from 'react'
import type { Rules } from '../core/index.js'
import { INTENT_FIELD, type Intent, parseIntent } from '../core/index.js'
import { controlsOf } from './controls.js'
import { type Defaults, defaultsOf } from './defaults.js'
import { listen } from './listen.js'
import { Store } from './store.js'
import type { View } from './view.js'

/** The defaults as text. They keep their identity while their content does, so `defaultValue` may be written inline. */
export function useDefaults(defaultValue: unknown, rules: Rules | undefined): Defaults {
  const spelled = useMemo(() => JSON.stringify(defaultsOf(defaultValue, rules)), [defaultValue, rules])
  return useMemo(() => JSON.parse(spelled), [spelled])
}

/** A form's store, the view to draw, and the ref for its `<form>`. */
export function useStore(
  id: string,
  firstView: () => View,
  defaults: Defaults,
  options: Store['options'],
): { store: Store; view: View; ref: (form: HTMLFormElement) => () => void } {
  'use no memo'
  const [view, setView] = useState(firstView)
  const [store] = useState(() => Object.assign(new Store(view, defaults, options), { render: setView }))
  // Hydrating a textarea puts its default back, so what was typed into one is taken down first.
  const [early] = useState(() => {
    const form = typeof document === 'undefined' ? null : document.getElementById(id)
    const areas =
      form && form instanceof HTMLFormElement ? controlsOf(form).filter(({ type }) => type === 'textarea') : []
    return new Map(areas.map((area) => [area as HTMLTextAreaElement, area.value]))
  })
  const ref = useCallback(
    (form: HTMLFormElement) => {
      for (const [area, text] of early) if (area.value === area.defaultValue && area.value !== text) area.value = text
      early.clear()
      store.form = form
      store.typed.restore(form)
      store.typed.scan(form)
      store.update({})
      const stop = listen(store, form)
      // For tests and styles, which cannot otherwise tell which lane a submit will take.
      Element.prototype.setAttribute.call(form, 'data-hydrated', '')
      return () => {
        stop()
        store.form = undefined
      }
    },
    [store, early],
  )
  return { store, view, ref }
}

/**
 * Calls `reopen` when the person comes back to the form's page. Under Cache Components, Next.js hides a page that is
 * left and keeps its state.
 */
export function useReopening(reopen: () => void): void {
  'use no memo'
  const wasLeft = useRef(false)
  useEffect(() => {
    const { pathname } = location
    // StrictMode, and an `<Activity>` of the author's own, clean up too, but stay on the page.
    return () => {
      wasLeft.current ||= location.pathname !== pathname
    }
  }, [])
  useLayoutEffect(() => {
    if (wasLeft.current) reopen()
    wasLeft.current = false
  })
}

/**
 * Takes over a submit event, and applies it at once if it is a row button's. Gives what is left to do: nothing, or a
 * submit with its button and any step intent.
 */
export function takeSubmit(
  event: SyntheticEvent<HTMLFormElement>,
  store: Store,
): { submitter: HTMLElement | null; intent?: Intent | undefined } | undefined {
  const { submitter } = event.nativeEvent as SubmitEvent
  // A form in a portal bubbles here, and a button with a `formAction` is for another action.
  if (event.isDefaultPrevented() || event.target !== event.currentTarget || submitter?.hasAttribute('formaction'))
    return undefined
  event.preventDefault()
  const intent =
    submitter?.getAttribute('name') === INTENT_FIELD ? parseIntent(submitter.getAttribute('value')) : undefined
  if (!intent || !('list' in intent)) return { submitter, intent }
  store.editRows(intent, submitter)
  return undefined
}
