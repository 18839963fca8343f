import { useEffect, useRef } from 'react'
import { toJson } from '../../core/index.js'
import type { Options } from '../options.js'
import { idOf } from '../state/align.js'
import { followDefaults, restart } from '../state/rebase.js'
import { isOtherRecord, lastClues, type RecordClues } from '../state/record.js'
import type { FormState } from '../state/state.js'
import type { Store } from '../store.js'
import { useUnstableId } from './use-unstable-id.js'

/** What new options mean for a form. */
export interface RecordChange {
  /** `undefined` if they change nothing. */
  kind: 'same' | 'other' | undefined
  transition(state: FormState): FormState
}

/**
 * Follows the record that a form is for. `peek` says in a render what is about to happen; `take` says it once the
 * render is committed, when the URL has changed too.
 */
export function useRecord(
  store: Store,
  defaults: unknown,
  options: Options,
): Record<'peek' | 'take', () => RecordChange> {
  'use no memo'
  const hasUnstableId = useUnstableId(store, options)
  const clues = cluesOf(hasUnstableId ? { ...options, defaultValue: undefined } : options)
  // `openings` has, for each URL, which of the form's records was shown there.
  const last = useRef({ clues, defaults, url: '', wasLeft: false, openings: new Map<string, number>() }).current

  useEffect(() => {
    const { pathname } = location
    // A URL that changes while the form does not render, as for a tab, has nothing to do with the next refresh.
    const noteUrl = (event: Event & { navigationType?: string; from?: { url: string } }): void => {
      // Next.js follows Back by replacing the entry with itself.
      const isBack = event.navigationType === 'traverse' || event.from?.url === location.href
      if (isBack && last.openings.get(currentUrl()) !== store.state.openings) return
      setTimeout(() => {
        last.url = currentUrl()
        last.openings.set(last.url, store.state.openings)
      })
    }
    const { navigation } = window as { navigation?: EventTarget }
    navigation?.addEventListener('currententrychange', noteUrl)
    return () => {
      navigation?.removeEventListener('currententrychange', noteUrl)
      // Under Cache Components a page that is left stays in the document, hidden. StrictMode, and an `<Activity>` of
      // the author's own, clean up too, but stay on the page: https://nextjs.org/docs/app/guides/preserving-ui-state
      if (location.pathname === pathname) return
      last.wasLeft = true
      store.binding?.wipe()
    }
  }, [store, last])

  function changeAt(url: string): RecordChange {
    const { submission, status, openings } = store.state
    const hasNewDefaults = defaults !== last.defaults
    // After Back the URL changes first, and the form may render for it before its record has come.
    const wasForOther = (last.openings.get(url) ?? openings) !== openings
    const circumstances = {
      hasMoved: hasNewDefaults && (url !== last.url || wasForOther),
      hasSaved: Boolean(submission) || status === 'success',
    }
    if (last.wasLeft || isOtherRecord(last.clues, clues, circumstances)) {
      return { kind: 'other', transition: (state) => restart(state, defaults) }
    }
    if (!hasNewDefaults) return { kind: undefined, transition: (state) => state }
    // An autosave's own answer must not trim the text under the caret.
    const autosaves = options.autosave !== undefined
    const focused = autosaves ? store.inputs?.find(document.activeElement)?.key : undefined
    const pinned = focused !== undefined && store.state.sources.has(focused) ? [focused] : []
    return {
      kind: 'same',
      transition: (state) =>
        followDefaults(state, { defaults, pinned, keepsBlankRows: autosaves, keepsConflicts: options.merge }),
    }
  }

  return {
    peek: () => changeAt(last.url),
    take() {
      const url = currentUrl()
      const change = changeAt(url)
      if (change.kind === 'other') last.openings.set(url, store.state.openings + 1)
      else if (!last.openings.has(url)) last.openings.set(url, store.state.openings)
      const next = change.kind === 'other' ? clues : lastClues(last.clues, clues)
      Object.assign(last, { clues: next, defaults, url, wasLeft: false })
      return change
    },
  }
}

function cluesOf({ record, defaultValue, id, draft }: Options): RecordClues {
  return {
    record: JSON.stringify(toJson(record ?? undefined)),
    id: defaultValue ? (idOf(defaultValue) ?? null) : undefined,
    formId: id,
    draft,
  }
}

function currentUrl(): string {
  return location.pathname + location.search
}
