import type { Store } from '../../store.js'

/** Where in `localStorage` the option `draft` keeps a form's text. */
export function draftKeyOf({ options }: Store): string | undefined {
  return options.draft && `withform:draft:${options.draft}`
}

/** Where in `sessionStorage` any form's text waits for a reload. */
export function rescueKeyOf({ options, inputs }: Store): string {
  // React's generated ids may differ in a new build, and a form's place on its page seldom does.
  const which = options.id ?? [...document.querySelectorAll('form')].indexOf(inputs?.form as HTMLFormElement)
  return `withform:rescue:${location.pathname}${location.search}#${which}`
}

/** Storage may be full, or blocked so that even naming it throws. */
export function attempt<TValue>(work: () => TValue): TValue | undefined {
  try {
    return work()
  } catch {
    return undefined
  }
}
