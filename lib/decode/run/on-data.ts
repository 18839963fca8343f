import type { Segment } from '../../core/index.js'
import { Missing } from '../read/blank.js'
import { toData } from '../read/placeholders.js'
import type { Unread } from '../unread.js'
import { after, type Issue, type Outcome } from './runner.js'

/** A schema library's own way to check plain data. */
export type Validate = (data: unknown) => Outcome | Promise<Outcome>

/**
 * Runs a validator that knows nothing of the decoder. It gets plain data: a union's closest reading, the text where that
 * could not be read, and `undefined` for a required blank. Those places get the decoder's issue in place of its own,
 * unless that has a message. It may pass a blank, and unread text where `isLenient` says that it has a fallback.
 */
export function runOnData(
  input: unknown,
  validate: Validate,
  isLenient?: (path: readonly Segment[]) => boolean,
): Outcome | Promise<Outcome> {
  const unread: { path: Segment[]; problem: Unread }[] = []
  const data = toData(input, (problem, path) => {
    if (!isLenient?.(path)) unread.push({ path: [...path], problem })
    return problem.text
  })
  return after(validate(data), (outcome) => {
    if (!unread.length) return outcome
    const theirs = new Map(outcome.issues?.map((issue) => [keyOf(issue.path), issue]))
    const covered = new Set<string>()
    const ours: Issue[] = []
    for (const { path, problem } of unread) {
      const keys = keysUpFrom(path)
      if (problem instanceof Missing && !keys.some((key) => theirs.has(key))) continue
      const [key = ''] = keys
      const onBlank = problem instanceof Missing ? problem.description.blankMessage?.(true) : undefined
      ours.push({ path, problem, message: theirs.get(key)?.message ?? onBlank })
      covered.add(key)
      // A union that fails for this input has nothing to add.
      for (const above of keys) if (isVague(theirs.get(above))) covered.add(above)
    }
    if (!ours.length) return outcome
    return { issues: ours.concat(outcome.issues?.filter(({ path }) => !covered.has(keyOf(path))) ?? []) }
  })
}

function isVague(issue: Issue | undefined): boolean {
  return issue?.message === undefined && issue?.problem?.key === 'invalid'
}

function keysUpFrom(path: readonly PropertyKey[]): string[] {
  return Array.from({ length: path.length + 1 }, (_, cut) => keyOf(path.slice(0, path.length - cut)))
}

function keyOf(path: readonly PropertyKey[]): string {
  return JSON.stringify(path.map(String))
}
