import * as z from 'zod/v4'
import type { Outcome, Schema } from '../../decode/index.js'
import { describeJsonSchema, validatedBy, withMarks } from '../../decode/index.js'
import { loadPeer } from '../../server/index.js'
import type { JsonSchema } from '../sources/sources.js'
import type { Issue, Library } from './assertions.js'
import { bundle } from './bundle.js'
import { toData } from './data.js'
import { evaluate } from './evaluate.js'
import type { Node } from './keywords.js'

/** The JSON Schema behind each schema that stands for one. */
export const documents = new WeakMap<Schema, Node>()

/**
 * A JSON Schema as a zod schema, to give it a type or to stack checks and transforms on it. Those run once the JSON
 * Schema has passed. Warns of a keyword that it cannot enforce. Needs the package `@cfworker/json-schema`.
 *
 * @example
 * const range = jsonSchema<{ from: number; to: number }>(rangeDocument).refine(({ from, to }) => from <= to, 'Swap them')
 */
export function jsonSchema<TData = unknown>(document: JsonSchema): z.ZodType<TData, TData> {
  const root = bundle(document)
  const standIn = withMarks(z.unknown(), { readAs: describeJsonSchema(root, { typesOnly: true }) })
  documents.set(standIn, root)

  let library: Library | undefined
  const loading = loadLibrary()
  // The error for a missing peer is left unhandled by `loadPeer` already.
  loading.then(
    (loaded) => {
      library = loaded
    },
    () => undefined,
  )

  const validate = (input: unknown): Outcome | Promise<Outcome> =>
    library ? conclude(input, library, root) : loading.then((loaded) => conclude(input, loaded, root))
  return z.lazy(() => standIn).check(validatedBy(validate)) as z.ZodType<TData, TData>
}

function conclude(input: unknown, library: Library, root: Node): Outcome {
  const unread: Issue[] = []
  const value = toData(input, unread)
  const covered = new Set(unread.map(({ path }) => JSON.stringify(path)))
  const others = evaluate(library, root, value).filter(({ path }) => !covered.has(JSON.stringify(path)))
  const issues = [...unread, ...others].map(({ path, problem }) =>
    typeof problem === 'string' ? { path, message: problem } : { path, problem },
  )
  return issues.length ? { issues } : { value }
}

function loadLibrary(): Promise<Library> {
  return loadPeer('@cfworker/json-schema', 'A JSON Schema', async () => {
    try {
      const { validate } = await import(/* turbopackOptional: true */ '@cfworker/json-schema')
      return { validate }
    } catch (error) {
      return error as Error
    }
  })
}
