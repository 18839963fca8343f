/** The hook's hidden field: what the server must know of a form, and its entries do not say. */
import {
  childName,
  fieldsOf,
  isInstant,
  isWithin,
  itemsOf,
  type NamedData,
  type Page,
  patternOf,
  textAt,
  toJson,
  toSegment,
  toValue,
  type Values,
  valueAt,
  withValue,
} from '../../core/index.js'
import { passwordsOf, secretFilter } from '../secrets.js'
import { type Carried, carry, type Inventory } from '../state/carry.js'
import { withOwn } from '../state/failure.js'
import type { FormState } from '../state/state.js'
import { nameOf } from '../state/tree.js'
import type { Store } from '../store.js'
import { shrink } from './shrink.js'

export type PageSource = Pick<Store, 'state' | 'options' | 'markup' | 'passwords' | 'secrets' | 'inputs'>

const NATIVE_TYPES = new Set<unknown>(['number', 'range', 'date', 'datetime-local', 'month'])

/** The page of a form that carries these values, in at most `bytes` for them. `types` are those of its inputs. */
export function pageOf(
  form: PageSource,
  carried: Carried,
  types: ReadonlyMap<string, string | undefined>,
  bytes: () => number,
): Page {
  const { state, options } = form
  const { progress } = state
  const asJson = (pairs: readonly NamedData[]): NamedData[] =>
    pairs.map(([name, data]): NamedData => [name, toJson(data)]).filter(([, data]) => data !== undefined)
  const [held, fallback] = [asJson(carried.held), asJson(carried.fallback)]
  const withoutSecrets = options.merge ? secretFilter(form) : undefined
  const base = asJson(withoutSecrets ? [['', withoutSecrets(state.base)]] : [])
  const own = withoutSecrets && asJson(withOwn(state).map(([name, data]) => [name, withoutSecrets(data, name)]))
  const changed = [...state.sources.keys()].map(patternOf)
  const isChanged = (pattern: string): boolean => changed.some((other) => isWithin(other, pattern))
  const lists = [held, fallback, base]
  const omitted = lists.some((list) => list.length) ? shrink(lists, bytes(), isChanged) : []
  return {
    lists: carried.lists,
    exact: exactEntries(state.values),
    native: patterns([...types.keys()].filter((key) => NATIVE_TYPES.has(types.get(key)))),
    timeZone: options.timeZone,
    secrets: passwordsOf(form),
    step: progress?.step ?? 0,
    reached: progress?.reached,
    steps: options.actions && progress?.steps,
    carried: otherSteps(state),
    held,
    fallback,
    omitted,
    merge: own && { base: fieldsOf(base[0]?.[1]) ?? {}, own },
  }
}

// It is part of the HTML, and of every POST.
const SERVER_BYTES = 100_000
let pagesRendered = 0

/**
 * The hidden field as the server renders it, for a POST without JavaScript. With `partial`, not all of the form is
 * rendered yet, so any field that was reached is taken to have an input.
 */
export function serverPage(form: PageSource, partial: boolean): string {
  const { state, markup, options } = form
  const made = partial ? new Map([...markup.reached].map((key) => [key, markup.inputs.get(key)])) : markup.inputs
  const inputs = new Map<string, ReturnType<typeof kindOf>>()
  for (const [key, type] of made) if (markup.inputs.has(key)) inputs.set(key, kindOf(type))
  const page: Inventory = {
    inputs,
    lists: markup.lists,
    buttons: [...markup.lists],
    hasActions: Boolean(options.actions),
  }
  const carried = carry(state, page, options.keepUnmounted)

  // A secret is never written into a page, so it travels as its name.
  const withoutSecrets = secretFilter(form)
  const secrets: string[] = []
  const screen = (pairs: NamedData[]): NamedData[] =>
    pairs.map(([name, data]) => {
      const screened = withoutSecrets(data, name)
      if (screened !== data && !inputs.has(name)) secrets.push(patternOf(name))
      return [name, screened]
    })
  const screened = { ...carried, held: screen(carried.held), fallback: screen(carried.fallback) }
  const common = pageOf(form, screened, markup.inputs, () => SERVER_BYTES)

  const texts = toValue(state.values) as Values
  const named = <TValue>(byKey: Iterable<[string, TValue]>): [string, TValue][] =>
    [...byKey].map(([key, value]) => [nameOf(state.values, key) ?? key, value])
  const byRules = options.actions ? [...made.keys()].filter((key) => withoutSecrets('', key) === undefined) : []
  return JSON.stringify({
    ...common,
    // Cache Components allow neither `Date.now()` nor random numbers here. The id need only differ from load to load.
    id: `${Math.floor(performance.timeOrigin + performance.now()).toString(36)}.${pagesRendered++}`,
    form: options.actions && markup.formId,
    secrets: patterns([...(common.secrets ?? []), ...byRules]),
    omitted: [...(common.omitted ?? []), ...secrets],
    drawn: {
      inputs: patterns([...made].filter(([, type]) => type !== 'hidden').map(([key]) => key)),
      shown: patterns(markup.shown),
    },
    errors: named(state.errors).map(([name, { messages }]) => [name, [textAt(texts, name), ...messages]]),
    withheld: state.posted && named(state.posted.withheld),
    keep: options.resetOnSuccess === false || undefined,
  } satisfies Page)
}

// Without JavaScript nothing tells whether an input is disabled. Text that is absent was; a box may be unticked.
function kindOf(type: string | undefined): 'enabled' | 'group' | 'disabled' {
  if (type === 'checkbox' || type === 'select-multiple') return 'group'
  return type === 'password' || type === 'file' ? 'enabled' : 'disabled'
}

/** The values that an input may show less than exactly: instants, and numbers whose dot could group thousands. */
export function exactEntries(data: unknown, name = '', entries: [string, string][] = []): [string, string][] {
  const children = itemsOf(data) ?? fieldsOf(data)
  if (children) {
    for (const [key, child] of Object.entries(children)) exactEntries(child, childName(name, toSegment(key)), entries)
    return entries
  }
  const text = toValue(data)
  if (typeof text === 'string' && (typeof data === 'number' ? text.includes('.') : isInstant(text))) {
    entries.push([name, text])
  }
  return entries
}

function otherSteps({ progress, carried }: FormState): Values | undefined {
  return progress?.steps
    .filter((_, step) => step <= progress.reached && step !== progress.step)
    .flat()
    .reduce<Values>((values, name) => withValue(values, name, valueAt(carried, name)), {})
}

function patterns(keys: Iterable<string>): string[] {
  return [...new Set([...keys].map(patternOf))]
}
