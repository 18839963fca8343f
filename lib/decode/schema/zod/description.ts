import { type Children, Description, type Facts, type Format, type Kind } from '../description.js'
import {
  assertZod,
  checksOf,
  type Definition,
  definitionOf,
  isPreprocess,
  isStringBool,
  isUntaggedUnion,
  lazyInner,
  type Marks,
  type Payload,
  type Schema,
} from './definition.js'
import { detailsOf } from './details.js'
import { blankMessage } from './messages.js'

const descriptions = new WeakMap<Schema, Description>()

/** The description of a zod schema, made once. */
export function describeZod(schema: Schema): Description {
  let description = descriptions.get(schema)
  if (!description) {
    description = describe(schema)
    descriptions.set(schema, description)
  }
  return description
}

function describe(schema: Schema): Description {
  const chain = unwrap(schema)
  const core = chain.at(-1) as Schema
  const definition = definitionOf(core)
  const pipes = chain.map(definitionOf).filter(({ type }) => type === 'pipe')
  const outputs = pipes.filter((pipe) => !isPreprocess(pipe)).map(({ out }) => out)
  const { rule, readAs, ...marks }: Marks = Object.assign(
    {},
    ...chain.map((link) => definitionOf(link).withform).reverse(),
  )
  // A mark of `secret()` holds, wherever among the wrappers it is.
  if (chain.some((link) => definitionOf(link).withform?.secret)) marks.secret = true
  const stringBool = pipes.find(isStringBool)
  const kind = stringBool ? 'boolean' : marks.tickets ? 'file' : readAs ? 'union' : kindOf(core)
  const checks = checksOf(core).map(definitionOf)
  // A plain pipe hands the same value on, so the checks behind it say what the input is too.
  const pipe = pipes.at(-1)
  const allChecks = pipe && !pipe.transform ? [...checks, ...checksOf(pipe.out).map(definitionOf)] : checks
  const description: Description = new Description(
    {
      ...blankFacts(chain),
      ...marks,
      kind,
      typeName: kind === 'unsendable' ? `z.${definition.type}()` : definition.type,
      identity: core,
      // Asked late, for the reason that `lazyInner` gives.
      needsKey: () => !schema._zod.optin,
      choices: kind === 'choice' ? core._zod.values : undefined,
      format: kind === 'text' ? formatOf(allChecks) : undefined,
      whole: kind === 'bigint' || (kind === 'number' && allChecks.some(isWhole)),
      accept: checks.findLast(({ mime }) => mime)?.mime,
      coerces: Boolean(definition.coerce),
      unticked: stringBool ? String(stringBool.reverseTransform?.(false)) : false,
      strict: isNever(definition.catchall),
      partial: isPartial(definition),
      takesKey: definition.mode === 'loose' ? (key) => takesKey(definition.keyType, key) : undefined,
      discriminator: isUntaggedUnion(definition) ? undefined : definition.discriminator,
      blankMessage: (refine) => blankMessage([...chain.toReversed(), ...pipes.map(({ out }) => out)], refine),
      details: () => ({ ...detailsOf(chain, description), rule }),
    },
    () => {
      if (core === schema) return readAs ? { parts: [readAs] } : childrenOf(kind, definition)
      // A getter in a shape may make a new schema each time it is read, so all wrappers share one reading.
      const { properties, parts, rest } = describeZod(core)
      return { properties, parts, rest, outputs: outputs.map(describeZod) }
    },
  )
  return description
}

/** A schema and each one inside its wrappers, down to the one that meets the input. */
function unwrap(schema: Schema): Schema[] {
  const chain: Schema[] = []
  for (let link: Schema | undefined = schema; link && !chain.includes(link); link = innerOf(link)) chain.push(link)
  return chain
}

function innerOf(schema: Schema): Schema | undefined {
  const definition = definitionOf(schema)
  if (definition.type === 'lazy') return lazyInner(schema)
  if (definition.type === 'pipe') return isPreprocess(definition) ? undefined : definition.in
  return definition.type === 'promise' ? undefined : definition.innerType
}

/** What the wrappers, from the outermost in, make of a blank. */
function blankFacts(chain: Schema[]): Facts {
  const facts: Facts = {}
  let required = false
  let conditional = false
  let checked = false
  for (const link of chain) {
    const definition = definitionOf(link)
    const { type } = definition
    checked ||= type === 'pipe' || Boolean(definition.checks?.length)
    if (definition.withform?.condition) conditional = true
    else if (type === 'nonoptional') required = true
    else if (type === 'nullable') facts.nullable = true
    else if (type === 'catch') facts.lenient = true
    else if (type === 'optional' && !required && !facts.optional) {
      facts.optional = true
      facts.checksBlank = checked && !link._zod.traits.has('$ZodExactOptional')
    } else if ((type === 'default' || type === 'prefault') && !facts.default) {
      facts.default = () => definition.defaultValue
      facts.conditionalDefault = conditional
    }
  }
  return facts
}

function kindOf(schema: Schema): Kind {
  const definition = definitionOf(schema)
  if (isUntaggedUnion(definition) && schema._zod.values) return 'choice'
  if (definition.type !== 'custom') return KINDS[definition.type] ?? 'any'
  // What `z.instanceof` was given.
  const Class = schema._zod.bag.Class as typeof Blob | typeof Date | undefined
  if (Class === Blob || Class?.prototype instanceof Blob) return 'file'
  return Class === Date ? 'date' : 'any'
}

const KINDS: Record<string, Kind> = {
  string: 'text',
  template_literal: 'text',
  number: 'number',
  bigint: 'bigint',
  boolean: 'boolean',
  date: 'date',
  file: 'file',
  enum: 'choice',
  literal: 'choice',
  null: 'choice',
  undefined: 'choice',
  pipe: 'preprocess',
  object: 'object',
  record: 'object',
  map: 'map',
  array: 'list',
  set: 'list',
  tuple: 'tuple',
  union: 'union',
  intersection: 'intersection',
  symbol: 'unsendable',
  function: 'unsendable',
  promise: 'unsendable',
  nan: 'unsendable',
}

function childrenOf(kind: Kind, definition: Definition): Partial<Children> {
  const { options, items, left, right, keyType, out, element, valueType, catchall, rest } = definition
  const partsByKind: Partial<Record<Kind, Schema[]>> = {
    union: options,
    tuple: items,
    intersection: [left, right],
    map: [keyType],
    preprocess: [out],
  }
  const other = element ?? valueType ?? catchall ?? rest
  const properties = kind === 'object' ? propertiesOf(definition) : []
  for (const [key, property] of properties) assertZod(property, `The field "${key}" of a zod 4 object`)
  return {
    properties: new Map(properties.map(([key, property]) => [key, describeZod(property)])),
    parts: partsByKind[kind]?.map(describeZod) ?? [],
    rest: other && !isNever(other) ? describeZod(other) : undefined,
  }
}

/** The shape of an object, or of a record that needs every key of an enum. */
function propertiesOf({ shape, keyType, valueType, partial }: Definition): [string, Schema][] {
  if (shape) return Object.entries(shape).filter(([key]) => key !== '__proto__')
  return partial ? [] : Array.from(keyType._zod.values ?? [], (key) => [String(key), valueType])
}

// These look at part of a text; they do not say that the text is one token with no spaces around it.
const NOT_FORMATS = ['regex', 'lowercase', 'uppercase', 'includes', 'starts_with', 'ends_with']

function formatOf(checks: Definition[]): Format | undefined {
  for (const { check, format = '', precision, offset, local } of checks) {
    if (check === 'string_format' && !NOT_FORMATS.includes(format)) return { name: format, precision, offset, local }
  }
  return undefined
}

function isWhole({ check, format }: Definition): boolean {
  return check === 'number_format' && /int/.test(`${format}`)
}

function isNever(schema: Schema | undefined): boolean {
  return schema !== undefined && definitionOf(schema).type === 'never'
}

// Older zod versions say that a record may lack keys of its enum only by hiding the enum's values.
function isPartial({ partial, keyType }: Definition): boolean {
  return partial ?? Boolean(keyType && !keyType._zod.values && /enum|literal/.test(definitionOf(keyType).type))
}

// As zod does, a key that spells a number is also tried as one.
function takesKey(keyType: Schema, key: string): boolean {
  const passes = (value: unknown): boolean => {
    const result = keyType._zod.run({ value, issues: [] }, { async: false }) as Payload
    return !result.issues.length
  }
  try {
    return passes(key) || (/^-?\d+(?:\.\d+)?$/.test(key) && passes(Number(key)))
  } catch {
    return false
  }
}
