import { config } from 'zod/v4/core'
import { Missing } from '../../read/blank.js'
import { toData } from '../../read/placeholders.js'
import type { Definition, Payload, Schema, ZodIssue } from '../../schema/zod/definition.js'
import { ask } from '../../schema/zod/messages.js'
import type { Unread } from '../../unread.js'
import type { Issue, Outcome, Runner, RunSettings } from '../runner.js'
import { unreadIn } from './guard.js'
import { instrument } from './instrument.js'
import { run } from './internals.js'
import { isPlain } from './plain.js'
import { problemOf } from './problems.js'

/** The runner for a zod schema. */
export function zodRunner(schema: Schema): Runner {
  let copy: Schema | undefined
  let async = false
  return (value, reading, settings) => {
    if (!copy) {
      async = !isPlain(schema)
      copy = instrument(schema)
    }
    const context = { async, jitless: false, reading, compile: settings.compile, cache: undefined, sync: undefined }
    const result = run(copy, { value, issues: [] }, context)
    return result instanceof Promise
      ? result.then((settled) => toOutcome(settled, settings))
      : toOutcome(result, settings)
  }
}

function toOutcome({ value, issues: raised }: Payload, settings: RunSettings): Outcome {
  if (!raised.length) return { value }
  const issues: Issue[] = []
  collect(raised, undefined, issues, settings)
  return { issues }
}

function collect(raised: ZodIssue[], above: PropertyKey[] | undefined, issues: Issue[], settings: RunSettings): void {
  for (const issue of raised) {
    const path = above ? above.concat(issue.path ?? []) : (issue.path ?? [])
    if (issue.bundled) {
      collect(issue.bundled, path, issues, settings)
      continue
    }
    const { thrown } = issue
    const unread = unreadIn(issue)
    // With a `problem`, the message is only that in English.
    const given = issue.problem ? undefined : issue.message
    const message = given || (thrown === undefined ? authorMessage(issue, unread) : undefined)
    const problem = message ? undefined : (unread ?? issue.problem ?? problemOf(issue, settings.messages))
    if (issue.code !== 'unrecognized_keys') issues.push({ path, message, problem, thrown })
    else for (const key of issue.keys ?? []) issues.push({ path: [...path, key], message, problem, thrown })
  }
}

function errorOf(source: unknown): Definition['error'] {
  return (source as { _zod?: { def: Definition } } | undefined)?._zod?.def.error
}

/** The message that the author gave for an issue: on its check, on its schema, or in zod's `customError`. */
function authorMessage(issue: ZodIssue, unread: Unread | undefined): string | undefined {
  const onBlank = unread instanceof Missing ? unread.description.blankMessage?.(true) : undefined
  if (onBlank) return onBlank
  const custom = config().customError as Definition['error']
  const own = errorOf(issue.inst)
  const outer = errorOf(issue.schema)
  if (!own && !outer && !custom) return undefined
  // An author's function tells a blank by `input === undefined`.
  // The input of a refinement's issue is the author's own already.
  const isData = typeof issue.input !== 'object' || (issue.code === 'custom' && !unread)
  const shown = isData ? issue : { ...issue, input: unread ? unread.text : toData(issue.input) }
  return ask(own, shown) ?? ask(outer, shown) ?? ask(custom, shown)
}
