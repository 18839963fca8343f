import { useLayoutEffect, useRef } from 'react'
import type { Options } from '../options.js'
import { idOf } from '../state/align.js'
import type { Store } from '../store.js'

/** That of `Date.now()`. A UUID is longer. */
const GENERATED_LENGTH = 13

/**
 * Whether `defaultValue.id` is made anew in each render, as by `crypto.randomUUID()`, and so names no record. To find
 * out, a form whose id could be one renders again at once, and a third time if that changed it.
 */
export function useUnstableId(store: Store, { record, defaultValue }: Options): boolean {
  'use no memo'
  const id = idOf(defaultValue)
  const seen = useRef({ ids: [] as string[], isSettled: false, render: {} }).current
  const render = {}
  useLayoutEffect(() => {
    // Strict Mode runs the first render's effects twice.
    if (seen.isSettled || seen.render === render) return
    seen.render = render
    const isNew = record === undefined && id !== undefined && id.length >= GENERATED_LENGTH && !seen.ids.includes(id)
    if (isNew) seen.ids.push(id)
    seen.isSettled = !isNew || seen.ids.length === 3
    if (!seen.isSettled) store.render()
  })
  return seen.ids.length === 3
}
