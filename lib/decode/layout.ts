import { childName, isSecretKey, isSecretName, type Segment } from '../core/index.js'
import type { Field, Plan } from './plan.js'
import { Group, rowsSent, type Sent, tupleRows } from './sent.js'

const ids = new WeakMap<Plan, number>()
const layouts = new WeakMap<Plan, Map<string, Layout>>()
let lastId = 0

/** The layout of one place that any of these plans may fill. Equal sets share one, so recursion comes round. */
export function layoutOf(plans: Plan[]): Layout | undefined {
  const [first] = plans
  if (!first) return undefined
  const unique = [...new Set(plans)]
  for (const plan of unique) if (!ids.has(plan)) ids.set(plan, ++lastId)
  const key = unique.map((plan) => ids.get(plan)).join()
  const known = layouts.get(first) ?? new Map<string, Layout>()
  layouts.set(first, known)
  if (!known.has(key)) known.set(key, new Layout(unique))
  return known.get(key)
}

export interface LayoutField extends Omit<Field, 'plan' | 'explicit'> {
  layout: Layout
  /** The key alone makes text under it a secret. */
  secretKey: boolean
}

/** The names that a schema has at one place, with the branches of its unions laid over each other. */
export class Layout {
  readonly plans: Plan[]
  /** One input can fill it. */
  readonly scalar: boolean
  readonly list: boolean
  readonly object: boolean
  /** It takes any names. */
  readonly open: boolean
  /** Only a tick or a choice, which is no secret whatever its name. */
  readonly closed: boolean
  /** How many items a tuple here has. */
  private readonly fixed: number
  private knownSecret: boolean | undefined
  private knownFields: Map<string, LayoutField> | undefined
  private knownRows: (Layout | undefined)[] = []
  private knownRest: Layout | null | undefined

  constructor(readonly roots: Plan[]) {
    this.plans = roots.flatMap(({ branches }) => branches)
    const has = (...kinds: Plan['kind'][]): boolean => this.plans.some(({ kind }) => kinds.includes(kind))
    this.open = has('any')
    this.scalar = this.open || has('prepared') || this.plans.some(({ readText }) => readText)
    this.list = has('list', 'tuple')
    this.object = has('object', 'map')
    this.fixed = Math.max(0, ...this.plans.map(({ definition }) => definition.items?.length ?? 0))
    this.closed = this.plans.every(({ kind }) => kind === 'boolean' || kind === 'choice')
  }

  /** Marked with `secret()`, or text that is parsed into something with a secret in it. */
  get secret(): boolean {
    if (this.knownSecret === undefined) {
      // The answer meanwhile, for a schema that contains itself.
      this.knownSecret = false
      this.knownSecret = this.plans.some(
        ({ marks, fed, kind }) => marks.secret || fed.some((plan) => holdsSecret(rootLayout(plan), kind === 'text')),
      )
    }
    return this.knownSecret
  }

  get fields(): Map<string, LayoutField> {
    if (!this.knownFields) {
      const byKey = new Map<string, Field[]>()
      for (const field of this.plans.flatMap(({ fields }) => fields)) {
        byKey.set(field.key, [...(byKey.get(field.key) ?? []), field])
      }
      const known = new Map<string, LayoutField>()
      for (const [key, fields] of byKey) {
        const { segment, split } = fields[0] as Field
        // In another branch a record may take the same key.
        const records = this.plans.filter((plan) => isKeyed(plan) && !plan.fields.some((field) => field.key === key))
        const layout = layoutOf([
          ...fields.map(({ plan }) => plan),
          ...records.flatMap(({ rest }) => rest ?? []),
        ]) as Layout
        known.set(key, { key, segment, split, layout, secretKey: isSecretKey(key) })
      }
      this.knownFields = known
    }
    return this.knownFields
  }

  /** The layout under a key that no field declares. */
  get rest(): Layout | undefined {
    if (this.knownRest === undefined) {
      const plans = this.plans.flatMap((plan) => (plan.kind === 'any' ? plan : isKeyed(plan) ? (plan.rest ?? []) : []))
      this.knownRest = layoutOf(plans) ?? null
    }
    return this.knownRest ?? undefined
  }

  row(index: number): Layout | undefined {
    if (!this.knownRows.length) {
      this.knownRows = Array.from({ length: this.fixed + 1 }, (_, position) =>
        layoutOf(this.plans.flatMap((plan) => rowPlan(plan, position) ?? [])),
      )
    }
    return this.knownRows[Math.min(index, this.knownRows.length - 1)]
  }

  rowsIn(sent: Sent): Sent[] {
    const isTuple = this.fixed > 0 && sent instanceof Group && sent.size > 0
    return isTuple ? tupleRows(sent, this.fixed, this.row(this.fixed) !== undefined) : rowsSent(sent)
  }

  child(key: Segment): Layout | undefined {
    const field = this.fields.get(String(key))?.layout
    return field ?? (typeof key === 'number' && this.list ? this.row(key) : this.rest)
  }

  /** Every place inside this one. Rows are named `[]`, and a record's keys `*`. */
  *walk(name = '', visits = new Map<Layout, number>()): Generator<[name: string, layout: Layout]> {
    yield [name, this]
    // A layout may serve under several names, or without end where a schema contains itself.
    visits.set(this, (visits.get(this) ?? 0) + 1)
    if (this.open || (visits.get(this) ?? 0) > 4 || visits.size > 10_000 || name.length > 200) return
    for (const { key, layout } of this.fields.values()) yield* layout.walk(childName(name, key), visits)
    if (this.list) {
      this.row(0)
      for (const row of new Set(this.knownRows)) if (row) yield* row.walk(`${name}[]`, visits)
    }
    if (this.rest) yield* this.rest.walk(childName(name, '*'), visits)
  }
}

function holdsSecret(layout: Layout, anywhere: boolean): boolean {
  if (!anywhere) return layout.secret
  return [...layout.walk()].some(
    ([name, { secret, scalar, closed }]) => secret || (scalar && !closed && isSecretName(name)),
  )
}

function isKeyed({ kind }: Plan): boolean {
  return kind === 'object' || kind === 'map'
}

function rowPlan(plan: Plan, position: number): Plan | undefined {
  if (plan.kind === 'tuple') return plan.parts[position] ?? plan.rest
  return plan.kind === 'list' ? plan.rest : plan.kind === 'any' ? plan : undefined
}

const roots = new WeakMap<Plan, Layout>()

export function rootLayout(plan: Plan): Layout {
  let layout = roots.get(plan)
  if (!layout) {
    layout = layoutOf([plan]) as Layout
    roots.set(plan, layout)
  }
  return layout
}
