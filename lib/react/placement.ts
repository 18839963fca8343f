import { listOf, type Progress, stepOf } from '../core/index.js'
import type { ErrorMap, View } from './view.js'

/** What a page has, by name. */
export interface Places {
  hasInput(name: string): boolean
  /** The template reads this field's errors. */
  hasMessage(name: string): boolean
}

/**
 * Finds each error its place. One about `tags[1]` goes to `tags` where that is one input or one group; one that has no
 * input is noted, unless it waits on another step.
 */
export function placeErrors(errors: ErrorMap, places: Places, progress?: Progress): Pick<View, 'errors' | 'inputless'> {
  const placed = new Map<string, readonly string[]>()
  const inputless = new Map<string, boolean>()
  let moved = false
  for (const [sentName, messages] of errors) {
    const list = listOf(sentName)
    const name = !places.hasInput(sentName) && places.hasInput(list) ? list : sentName
    moved ||= name !== sentName
    placed.set(name, [...new Set([...(placed.get(name) ?? []), ...messages])])
    if (!places.hasInput(name) && isOnStep(name, progress)) inputless.set(name, places.hasMessage(name))
  }
  return { errors: moved ? placed : errors, inputless }
}

/** Whether a name belongs to the step on show, or to none. */
export function isOnStep(name: string, progress: Progress | undefined): boolean {
  return !progress || [-1, progress.step].includes(stepOf(name, progress.steps))
}
