import { toData } from '../read/placeholders.js'
import { after, type Issue, type Outcome } from './runner.js'

/** A schema library's own way to check plain data. */
export type Validate = (data: unknown) => Outcome | Promise<Outcome>

/**
 * Runs a validator that knows nothing of the decoder. It gets plain data: a union's closest reading, the text where that
 * could not be read, and `undefined` for a required blank. Those places get the decoder's issue in place of its own.
 */
export function runOnData(input: unknown, validate: Validate): Outcome | Promise<Outcome> {
  const unread: Issue[] = []
  const data = toData(input, (problem, path) => {
    unread.push({ path: [...path], problem })
    return problem.text
  })
  return after(validate(data), (outcome) => {
    if (!unread.length) return outcome
    const covered = new Set(unread.map(keyOf))
    return { issues: unread.concat(outcome.issues?.filter((issue) => !covered.has(keyOf(issue))) ?? []) }
  })
}

function keyOf({ path }: Issue): string {
  return JSON.stringify(path.map(String))
}
