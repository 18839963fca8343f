/** Several tabs may have drafts under one key. None writes over another's. */
import { isSame } from '../../../core/index.js'
import type { Draft } from './format.js'

const MAX_DRAFTS = 8

/**
 * The draft to open: that of this tab, which last wrote `stamp`. Else the newest, joined by those of other tabs that
 * changed other fields. Its `includes` has all that it was made from.
 */
export function chooseDraft(drafts: Draft[], stamp: string | null | undefined): Draft | undefined {
  const own = drafts.find((draft) => draft.stamp === stamp)
  const [first, ...others] = own ? [own] : drafts.filter((draft) => !isIncluded(draft, drafts))
  if (!first) return undefined
  return others.reduce(join, { ...first, includes: [...first.includes, first.stamp] })
}

/** The drafts once a tab has written `draft` in place of the one that it last wrote. */
export function withDraft(drafts: Draft[], draft: Draft, replaced: string | undefined): Draft[] {
  // One with no stamp is of version 1. It is gone, as is any that may hold a secret, once `draft` has its text.
  const isSuperseded = ({ stamp, unscreened }: Draft): boolean =>
    stamp === replaced || ((!stamp || Boolean(unscreened)) && draft.includes.includes(stamp))
  return [draft, ...drafts.filter((other) => !isSuperseded(other))].slice(0, MAX_DRAFTS)
}

function isIncluded({ stamp }: Draft, drafts: Draft[]): boolean {
  return drafts.some(({ includes }) => includes.includes(stamp))
}

function join(draft: Draft, other: Draft): Draft {
  const isNew = ([name]: Draft['fields'][number]): boolean => !draft.fields.some(([known]) => known === name)
  const agrees = ([name, , mine]: Draft['fields'][number]): boolean =>
    draft.fields.every(([known, , kept]) => known !== name || isSame(kept, mine))
  if (other.hash !== draft.hash || other.progress || draft.progress || !other.fields.every(agrees)) return draft
  return {
    ...draft,
    includes: [...draft.includes, ...other.includes, other.stamp],
    fields: [...draft.fields, ...other.fields.filter(isNew)],
    changed: [...draft.changed, ...other.changed],
    nextRowKey: Math.max(draft.nextRowKey, other.nextRowKey),
    unscreened: draft.unscreened || other.unscreened,
  }
}
