import type { $ZodType } from 'zod/v4/core'
import type { Problem, Rule } from '../../../core/index.js'
import type { Unread } from '../../unread.js'
import type { Description } from '../description.js'
import { isStandard } from '../standard/spec.js'

/** Any zod 4 schema, classic or mini. */
export type Schema = $ZodType

/** What `withform/fields` notes on a schema. It lives on the definition, which zod copies when checks are stacked. */
export interface Marks extends Partial<Pick<Description, 'secret' | 'condition' | 'readsText' | 'tickets'>> {
  /** Settings for `describe`. */
  rule?: Partial<Rule> | undefined
  /** How the input is read, for a schema that stands for one of another kind. */
  readAs?: Description
}

/** The parts of zod's definitions that the decoder reads. Each kind of schema or check has a few of them. */
export interface Definition {
  type: string
  withform?: Marks
  error?: (issue: ZodIssue) => string | { message: string } | null | undefined
  checks?: Schema[]
  coerce?: boolean
  innerType: Schema
  defaultValue?: unknown
  in: Schema
  out: Schema
  transform?: (value: unknown, payload: Payload) => unknown
  reverseTransform?: (value: unknown) => unknown
  catchValue?: (call: { value: unknown; input: unknown }) => unknown
  shape: Record<string, Schema>
  catchall?: Schema
  element: Schema
  items: Schema[]
  rest?: Schema | null
  keyType: Schema
  valueType: Schema
  partial?: boolean
  mode?: string
  options: Schema[]
  discriminator?: string
  unionFallback?: boolean
  inclusive?: boolean
  left: Schema
  right: Schema
  getter: () => Schema

  check?: string
  when?: unknown
  format?: string
  pattern?: RegExp
  precision?: number | null
  offset?: boolean
  local?: boolean
  minimum?: number
  maximum?: number
  length?: number
  size?: number
  value?: number | bigint | Date
  mime?: string[]
  fn?: (value: unknown) => unknown
  tx?: (value: unknown) => unknown
}

/** An issue as zod raises it, before it has a message. */
export interface ZodIssue {
  code?: string
  input?: unknown
  path?: PropertyKey[]
  message?: string
  /** The schema or check that raised it, and the schema that this check is on. */
  inst?: unknown
  schema?: unknown
  continue?: boolean | undefined
  expected?: string
  origin?: string
  minimum?: number | bigint
  maximum?: number | bigint
  inclusive?: boolean
  exact?: boolean
  divisor?: number
  format?: string
  prefix?: string
  suffix?: string
  includes?: string
  values?: unknown[]
  keys?: string[]
  discriminator?: string
  /** From `withform/fields`: the default message in `message`, so that it can be said in another language. */
  problem?: Problem
  /** What a parser threw. */
  thrown?: unknown
  /** Many issues that travel as one. Their paths go on from this one's. */
  bundled?: ZodIssue[]
  [UNREAD]?: Unread
}

/** Where an issue keeps the {@link Unread} that was its input. zod copies no symbol into what it shows the author. */
export const UNREAD = Symbol('unread')

/** What zod hands from schema to schema. */
export interface Payload {
  value: unknown
  issues: ZodIssue[]
  aborted?: boolean
}

export function definitionOf(schema: Schema): Definition {
  if (!schema._zod) assertZod(schema, 'A part of a zod 4 schema')
  return schema._zod.def as unknown as Definition
}

/** The checks on a schema. A format such as `z.email()` is its own first check. */
export function checksOf(schema: Schema): Schema[] {
  const { check, checks = [] } = definitionOf(schema)
  return check ? [schema, ...checks] : checks
}

/** The keys of a definition that hold one schema, the schema of any number of rows, and a list of schemas. */
export const CHILD_KEYS = ['innerType', 'in', 'out', 'keyType', 'left', 'right'] as const
export const ROW_KEYS = ['element', 'valueType', 'catchall', 'rest'] as const
export const LIST_KEYS = ['items', 'options'] as const

/** The schemas directly inside one, but for that of a `z.lazy`. */
export function childrenOf(definition: Definition): Schema[] {
  const children = [...CHILD_KEYS, ...ROW_KEYS, ...LIST_KEYS].flatMap((key) => definition[key] ?? [])
  return [...children, ...Object.values(definition.shape ?? {})]
}

/** Whether a union tries its branches in turn, as opposed to looking one up by its tag. */
export function isUntaggedUnion({ type, discriminator, unionFallback }: Definition): boolean {
  return type === 'union' && (discriminator === undefined || Boolean(unionFallback))
}

/** `z.stringbool()` is a codec to a boolean that, unlike any from `z.codec()`, has the key `error`. */
export function isStringBool(definition: Definition): boolean {
  return (
    Boolean(definition.reverseTransform) && 'error' in definition && definitionOf(definition.out).type === 'boolean'
  )
}

const SAMPLE = ` \t${'  Aa-_.,;:!?@#$%&*+=/\\|()[]{}<>\'"`~^019 É e\u0301 ß ﬁ 東\n'.repeat(9)}Z \n`

const rewrites = new WeakMap<object, string | undefined>()

/**
 * Which of zod's own rewrites a function acts like. zod stores `.trim()` just as it does an author's `.overwrite()`, so
 * the function is tried on a sample, once.
 */
export function rewriteOf(rewrite: (value: unknown) => unknown): string | undefined {
  if (!rewrites.has(rewrite)) {
    rewrites.set(rewrite, undefined)
    try {
      const rewritten = rewrite(SAMPLE)
      const names = ['trim', 'toLowerCase', 'toUpperCase', 'normalize'] as const
      rewrites.set(
        rewrite,
        names.find((name) => SAMPLE[name]() === rewritten),
      )
    } catch {
      // Then it is none of them.
    }
  }
  return rewrites.get(rewrite)
}

export function isPreprocess(definition: Definition): boolean {
  return definition.type === 'pipe' && definitionOf(definition.in).type === 'transform'
}

/** The inner schema of `z.lazy`. */
export function lazyInner(schema: Schema): Schema {
  // While what it names is not yet defined this throws. Thrown inside zod's own cache, it would spoil that for good.
  definitionOf(schema).getter()
  return (schema._zod as unknown as { innerType: Schema }).innerType
}

export function isZod(value: unknown): value is Schema {
  return typeof value === 'object' && value !== null && '_zod' in value
}

/** Throws a message for the developer unless `value` is a zod 4 schema. `place` says where it was found. */
export function assertZod(value: unknown, place: string): asserts value is Schema {
  if (isZod(value)) return
  if (!isStandard(value)) throw new TypeError(`${place} needs a zod 4 schema, such as z.string().`)
  const { vendor } = value['~standard']
  const library = vendor === 'zod' ? 'zod 3' : vendor.replace(/^./, (first) => first.toUpperCase())
  throw new TypeError(
    `${place} needs a zod 4 schema, and was given one of ${library}. Write the whole schema with one library.`,
  )
}
