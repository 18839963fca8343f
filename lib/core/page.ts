import { isWithin } from './names.js'
import type { Values } from './values.js'

/** The hidden field in which the hook sends its {@link Page}. */
export const PAGE_FIELD = '$withform.page'

/** Whether an entry belongs to React or to this library, and so is never data. */
export function isReservedName(name: string): boolean {
  return name.charCodeAt(0) === 36 && (name.startsWith('$ACTION_') || name.startsWith('$withform.'))
}

/** What the hook knows about its form and the entries alone do not say. It comes from the browser like all else. */
export interface Page {
  /** Stays the same until the form succeeds, which tells a repeat from a second submission. */
  id?: string
  /** The lists on the page with their row counts: a row of unticked boxes sends no entry. */
  lists?: [name: string, count: number][]
  /** Defaults that their input's text cannot spell exactly, so that an unchanged input changes nothing. */
  exact?: [name: string, text: string][]
  /** Name patterns of the browser's own number and date inputs, whose text has one spelling in every locale. */
  native?: string[]
  /** The zone in which times are shown. */
  timeZone?: string
  /** Name patterns of password inputs. */
  secrets?: string[]
  step?: number
  /** The furthest step whose inputs have been sent. */
  reached?: number
  /** In a form with several actions, for those that have no `steps` of their own. */
  steps?: Progress['steps']
  /** The values of the other steps sent so far. */
  carried?: Values
  /** Values that have no enabled input on the page. Each stands for its field if the entries lack that. */
  held?: NamedData[]
  /** The same, but only where absence would make up `null`, `false`, `[]` or an error. */
  fallback?: NamedData[]
  /** Name patterns of the values that were too large or too secret for `held` and `fallback`. */
  omitted?: string[]
  merge?: MergeBase
  /** The caller has JavaScript, and follows a redirect that comes back as a result. */
  hydrated?: boolean
  /** The form has left the page, so no redirect must take the person from where they are now. */
  left?: boolean
  /** The submit is for one of `actions`. Without JavaScript that cannot be said, and `form` is set. */
  secondary?: boolean
  /** The input is typed data from `useAction`, where a key that is left out is no unticked box. */
  whole?: boolean
  /** Only without JavaScript: the id of a form with several actions, which all get the same entries. */
  form?: string
  /** Only without JavaScript, where the next page is drawn from the result alone. */
  drawn?: Drawn
  /** Only without JavaScript: the errors on the page, each with the text it was about, to outlive a row button. */
  errors?: [name: string, error: [text: string, ...messages: string[]]][]
  /** Only without JavaScript: what has been asked for again, and is still to be given. */
  withheld?: [name: string, kind: 'secret' | 'file'][]
  /** Asks for the values on success too. */
  keep?: boolean
}

/** An input's name, and data as `toJson` writes it. */
export type NamedData = [name: string, data: unknown]

/** What a form with `merge` started from. */
export interface MergeBase {
  /** As `toJson` writes it, without secrets. */
  base: Record<string, unknown>
  /** Values that this form may have saved since. To meet one in the record is no conflict. */
  own?: NamedData[]
}

/** Name patterns of the visible inputs, and of the fields whose errors the template reads. */
export interface Drawn {
  inputs: string[]
  shown: string[]
}

/** Where a multi-step form stands. */
export interface Progress {
  steps: readonly (readonly string[])[]
  step: number
  reached: number
}

/** What the server adds to a result, under the key `page`, for a form that the hook drew. */
export interface PageNotes {
  /** Names of secrets and files that were sent, and are not in `values`. */
  withheld?: Record<string, 'secret' | 'file'>
  /** The errors came from the schema, so a later check of the schema replaces them. */
  invalid?: boolean
  progress?: Progress
  /** The row or list that a row button leaves focus in. */
  focus?: string
  /** What the page sent under the same keys, with the names that a row button has changed. */
  errors?: Page['errors']
  exact?: Page['exact']
  drawn?: Drawn
  merge?: Page['merge']
  form?: Page['form']
  /** The fields that someone else has changed too, each with the value that the record has now. */
  conflicts?: NamedData[]
  /** On a success of an action with `current`: the fields that the schema gave otherwise than they were typed. */
  saved?: NamedData[]
  /** With `saved`, in a form with several actions: the name patterns that this one's schema has. */
  covers?: string[]
  /** A redirect from before the handler. Nothing was checked and nothing saved. */
  redirect?: { url: string; type: 'push' | 'replace' }
  /** The values of a success, when asked for. */
  kept?: Values
  /** The names that the action treats as secret, beyond the default ones, so that no draft keeps them. */
  secrets?: string[]
}

/** The step that a name belongs to, or -1. */
export function stepOf(name: string, steps: Progress['steps']): number {
  return steps.findIndex((names) => names.some((stepName) => isWithin(name, stepName)))
}
