import { useCallback, useLayoutEffect, useMemo, useReducer, useState } from 'react'
import { type Rules, sayInHook, toJson } from '../../core/index.js'
import { createField, type OwnField } from '../fields/field.js'
import { Markup } from '../fields/markup.js'
import { withRuntime } from '../load.js'
import type { Options } from '../options.js'
import { fillDefaults, ruleAt } from '../state/defaults.js'
import type { FormState } from '../state/state.js'
import { Store } from '../store.js'

/** The defaults, with the schema's. They keep their identity while their content does, so they may be written inline. */
export function useDefaults(defaultValue: unknown, rules: Rules | undefined): unknown {
  'use no memo'
  const [defaults, spelled] = useMemo(() => {
    const filled = fillDefaults(defaultValue ?? {}, ruleAt(rules, ''))
    return [filled, JSON.stringify(toJson(filled))]
  }, [defaultValue, rules])
  // biome-ignore lint/correctness/useExhaustiveDependencies: the text stands for the data
  return useMemo(() => defaults, [spelled])
}

/** A form's store, and the ref for its `<form>`. */
export function useStore(
  id: string,
  firstState: () => FormState,
  options: Options,
): { store: Store; ref: (form: HTMLFormElement) => () => void } {
  'use no memo'
  const [, render] = useReducer((renders: number) => renders + 1, 0)
  const [store] = useState(() => {
    // It is fetched while React renders.
    withRuntime(() => {})
    return Object.assign(new Store(firstState(), options), { render })
  })
  const [early] = useState(() => textareasIn(id))
  const ref = useCallback(
    (form: HTMLFormElement) => {
      for (const [area, text] of early.splice(0)) if (area.value === area.defaultValue) area.value = text
      const attached = new AbortController()
      withRuntime(({ attach }) => attach(store, form, attached.signal))
      return () => attached.abort()
    },
    [store, early],
  )
  useLayoutEffect(() => {
    store.isMounted = true
    if (store.rendersAgain) store.render()
    return () => {
      store.isMounted = false
      // Not while React is committing, since the author's callbacks may set state.
      queueMicrotask(() => store.isMounted || store.finishUnmounted())
    }
  }, [store])
  return { store, ref }
}

/** The field that holds all others. It stays the same through typing and `pending`, so memoised parts do not render. */
export function useRoot(store: Store, id: string, state: FormState, options: Options): OwnField {
  'use no memo'
  const { defaultValue, rules, timeZone, messages } = options
  const [secret, file] = [sayInHook(messages, 'secretAgain'), sayInHook(messages, 'fileAgain')]
  // biome-ignore lint/correctness/useExhaustiveDependencies: of the state, fields show only these parts
  return useMemo(() => {
    const scope = { store, markup: new Markup(id), state, defaultValue, timeZone, again: { secret, file } }
    return createField(scope, '', '', state.values, ruleAt(rules, ''))
  }, [store, id, state.revision, state.errors, state.posted, rules, timeZone, secret, file])
}

// Hydrating a textarea puts its default back, so what was typed into one is taken down first:
// https://github.com/facebook/react/blob/main/packages/react-dom-bindings/src/client/ReactDOMTextarea.js
function textareasIn(id: string): [HTMLTextAreaElement, string][] {
  const form = typeof document === 'undefined' ? null : document.getElementById(id)
  const areas = form ? [...document.querySelectorAll('textarea')].filter((area) => area.form === form) : []
  return areas.filter((area) => area.value !== area.defaultValue).map((area) => [area, area.value])
}
