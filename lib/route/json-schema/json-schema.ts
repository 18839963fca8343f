import * as z from 'zod'
import type { Payload, Schema } from '../../decode/index.js'
import { issueFor, makeCheck } from '../../decode/index.js'
import type { JsonSchema } from '../sources.js'
import { type Fault, fillDefaults, findRepeats, toData } from './data.js'
import { faultsOf, REPEATED } from './faults.js'
import { shapeOf } from './shape.js'
import { SchemaTree } from './tree.js'

/** The JSON Schema behind each schema that stands for one. */
export const documents = new WeakMap<Schema, JsonSchema>()

/**
 * A JSON Schema as a zod schema, to give it a type or to stack checks and transforms on it. Those run once the JSON
 * Schema has passed. Throws for a keyword that cannot be enforced. Needs the package `@cfworker/json-schema`.
 *
 * @example
 * const range = jsonSchema<{ from: number; to: number }>(rangeDocument).refine(({ from, to }) => from <= to, 'Swap them')
 */
export function jsonSchema<TData = unknown>(document: JsonSchema): z.ZodType<TData, TData> {
  const tree = new SchemaTree(document)
  const shape = shapeOf(tree)
  const standIn = z.lazy(() => shape)
  documents.set(standIn, document)

  let judge: Judge | undefined
  const loading = loadLibrary().then((library) => {
    judge = createJudge(library, document, tree)
    return judge
  })
  // Said at start-up, and again by each request that needs the schema.
  loading.catch((error: unknown) => console.error(error))

  const parse = (payload: Payload): Payload | Promise<Payload> =>
    judge ? conclude(payload, judge, tree) : loading.then((loaded) => conclude(payload, loaded, tree))
  return z.lazy(() => standIn).check(makeCheck({ parse: () => parse })) as z.ZodType<TData, TData>
}

type Judge = (data: unknown) => Fault[]
type Library = Pick<typeof import('@cfworker/json-schema'), 'Validator'>

function conclude(payload: Payload, judge: Judge, tree: SchemaTree): Payload {
  const unread: Fault[] = []
  const data = toData(payload.value, unread)
  const covered = new Set(unread.map(({ path }) => JSON.stringify(path)))
  const faults = unread.concat(judge(data).filter(({ path }) => !covered.has(JSON.stringify(path))))
  for (const { path, problem } of faults) {
    const isText = typeof problem === 'string'
    payload.issues.push({
      ...issueFor(isText ? { key: 'invalid' } : problem, data, isText ? problem : undefined),
      path,
    })
  }
  if (!faults.length) fillDefaults(data, tree)
  payload.value = data
  return payload
}

const MAX_COMPARISONS = 10_000_000

function createJudge({ Validator }: Library, document: JsonSchema, tree: SchemaTree): Judge {
  // The validator compares every pair for `uniqueItems`, which takes a minute for one large list. So repeats are sought
  // here first, and it sees that keyword only if there is one, and the work is small.
  const quick = new SchemaTree(document)
  const hasUnique = [...quick.nodes.values()].some((node) => node.uniqueItems)
  for (const node of quick.nodes.values()) node.uniqueItems = undefined
  const [withUnique, withoutUnique] = [tree, quick].map(({ root }): Judge => {
    const [thorough, hasty] = [new Validator(root, '2020-12', false), new Validator(root, '2020-12', true)]
    return (data) => {
      let verdict: ReturnType<typeof thorough.validate>
      try {
        verdict = thorough.validate(data)
      } catch {
        // It spreads its errors into a call, which overflows the stack past some 100,000 of them.
        verdict = hasty.validate(data)
      }
      const faults = faultsOf(verdict.errors, data, tree)
      return verdict.valid || faults.length ? faults : [{ path: [], problem: { key: 'invalid' } }]
    }
  }) as [Judge, Judge]

  return (data) => {
    const { paths, cost } = hasUnique ? findRepeats(data, tree) : { paths: [], cost: 0 }
    if (!paths.length) return withoutUnique(data)
    return cost <= MAX_COMPARISONS ? withUnique(data) : paths.map((path) => ({ path, problem: REPEATED }))
  }
}

// Inside `try`, a bundler lets an app build without the optional peer.
async function loadLibrary(): Promise<Library> {
  try {
    const { Validator } = await import(/* turbopackOptional: true */ '@cfworker/json-schema')
    return { Validator }
  } catch (cause) {
    throw new Error(
      'A JSON Schema needs a package that could not be loaded: run `npm install @cfworker/json-schema`.',
      {
        cause,
      },
    )
  }
}
