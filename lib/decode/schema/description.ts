import type { Rule } from '../../core/index.js'

/** The kinds that one input fills. */
export type ScalarKind = 'text' | 'number' | 'bigint' | 'boolean' | 'choice' | 'date' | 'file'

/** A `preprocess` takes text as it is, and what it returns is read for its one part. */
type CompositeKind = 'union' | 'intersection' | 'preprocess'

export type Kind = ScalarKind | CompositeKind | 'object' | 'map' | 'list' | 'tuple' | 'any' | 'unsendable'

/** The descriptions inside one. */
export interface Children {
  /** The declared keys of an object. */
  properties: ReadonlyMap<string, Description>
  /** A union's branches, an intersection's sides, a tuple's items, a map's key, or what a preprocess feeds. */
  parts: readonly Description[]
  /** A list's rows, and the keys or items that are not declared one by one. */
  rest: Description | undefined
  /** What the value is handed on to, as JSON text is to the schema of its content. Only secrets are sought there. */
  outputs: readonly Description[]
}

/** A text format such as `email` or `datetime`, with its settings. */
export interface Format {
  name: string
  precision?: number | null | undefined
  offset?: boolean | undefined
  local?: boolean | undefined
}

/** One check that an input's attributes can express, with the author's message for it. */
export type Constraint = { message?: string | undefined } & (
  | { name: 'min' | 'max'; value: number | Date; exclusive?: boolean }
  | { name: 'step'; value: number | undefined }
  | { name: 'pattern'; value: RegExp; trimmed?: boolean }
  | { name: 'format' | 'accept' }
)

/** What only `describe` needs. */
export interface Details {
  constraints?: readonly Constraint[]
  meta?: Record<string, unknown>
  /** The default as an input would hold it, if that is known. */
  default?: unknown
  /** Goes over all else in the rule. */
  rule?: Partial<Rule> | undefined
}

export type Facts = Partial<Omit<Description, keyof Children | 'branches' | 'scalar' | 'skippable'>>

/** How an upload field turns files into text, and reads that text. */
export interface Tickets {
  /** Stores the files among the entries under one name, and gives the text that stands in place of them all. */
  receive(entries: (string | File)[], many: boolean): Promise<string[]>
  /** The file that a text stands for. One file has several tickets. */
  fileOf(text: unknown): { id: string; name: string } | undefined
}

/** What input one schema takes, in terms of no schema library. Everything but the runner reads only this. */
export class Description {
  kind: Kind = 'any'
  /** The library's word for the type, for messages to the developer. */
  typeName = 'value'

  optional = false
  nullable = false
  default: (() => unknown) | undefined
  /** It has a value for input that fails, so no input is a misfit. */
  lenient = false
  /** It wants its key in the object even where the value is `undefined`. */
  needsKey: (() => boolean) | undefined
  /** It judges a blank although it is optional, but only if the key is there. */
  checksBlank = false
  /** The author's message for a blank. With `refine`, callbacks may be asked whether they refuse one. */
  blankMessage: ((refine: boolean) => string | undefined) | undefined

  /** Every value that a choice takes. */
  choices: ReadonlySet<unknown> | undefined
  format: Format | undefined
  /** A number that must be whole. */
  whole = false
  /** The media types of a file. */
  accept: string[] | undefined
  /** It converts whatever it is given. */
  coerces = false
  /** It reads text by itself, so the text is handed on as it is. */
  readsText = false
  /** What a checkbox gets when it is not ticked. Text, for one that wants its text. */
  unticked: string | false = false

  /** An object that refuses keys which it does not declare. */
  strict = false
  /** A record that may lack any of its keys. */
  partial = false
  /** For a record that lets other keys through untouched: whether a key is one of its own. */
  takesKey: ((key: string) => boolean) | undefined
  /** For an object that takes only some of the keys that it does not declare: whether a key is kept. */
  keepsKey: ((key: string) => boolean) | undefined
  /** A union that reads text as a number only where that is spelled the same, so that `007` stays text. */
  keepsText = false
  /** The key by which a union tells its branches apart. */
  discriminator: string | undefined

  /** `true` from `secret()`, `false` from `notSecret()`. */
  secret: boolean | undefined
  /** From `onlyIf()`. */
  condition: ((siblings: Record<string, unknown>) => unknown) | undefined
  /** The default holds only where the condition does. */
  conditionalDefault = false
  /** From `uploads.file()`, whose value is a ticket for a stored file. */
  tickets: Tickets | undefined

  details: (() => Details) | undefined
  /** The same for all descriptions of one schema, however it is wrapped. It tells where a schema contains itself. */
  identity: object = this

  private children: Partial<Children> | undefined
  private knownBranches: Description[] | undefined

  /** The children are found on first use, which lets a schema contain itself. */
  constructor(
    facts: Facts,
    private readonly findChildren: () => Partial<Children> = () => ({}),
  ) {
    Object.assign(this, facts)
  }

  get properties(): Children['properties'] {
    return this.inside().properties ?? NO_PROPERTIES
  }

  get parts(): Children['parts'] {
    return this.inside().parts ?? NONE
  }

  get rest(): Children['rest'] {
    return this.inside().rest
  }

  get outputs(): Children['outputs'] {
    return this.inside().outputs ?? NONE
  }

  /** This description, and those that a union, an intersection or a preprocess is made of, however deeply they nest. */
  get branches(): readonly Description[] {
    if (!this.knownBranches) {
      const found = new Set<Description>([this])
      for (const each of found) if (isComposite(each.kind)) for (const part of each.parts) found.add(part)
      this.knownBranches = [...found]
    }
    return this.knownBranches
  }

  get scalar(): boolean {
    return SCALAR_KINDS.includes(this.kind)
  }

  /** Whether a blank is a value for it. */
  get skippable(): boolean {
    return this.optional || this.nullable || this.default !== undefined
  }

  private inside(): Partial<Children> {
    this.children ??= this.findChildren()
    return this.children
  }
}

export function isComposite(kind: Kind): boolean {
  return kind === 'union' || kind === 'intersection' || kind === 'preprocess'
}

const SCALAR_KINDS: Kind[] = ['text', 'number', 'bigint', 'boolean', 'choice', 'date', 'file']
const NO_PROPERTIES = new Map<string, Description>()
const NONE: Description[] = []
