import { fieldOf, isSchema, type Schema, secretKeys } from '../decode/index.js'
import { checkSetup } from './check-setup.js'
import type { MaybePromise, ParseOptions } from './options.js'

export type SchemaOrFunction = Schema | ((call: { ctx: object }) => MaybePromise<Schema>)

/** An action's schema, which a function may make for each request. A fixed one is checked as early as it can be. */
export class ActionSchema {
  readonly fixed: Schema | undefined
  /** The fixed schema, once it is checked. */
  ready: Schema | undefined
  /** The keys that `secret()` has marked in the schema of any request so far. */
  private marked: Set<string> | undefined

  constructor(
    private readonly given: SchemaOrFunction,
    private readonly options: Pick<ParseOptions, 'steps' | 'secrets'> & { current?: unknown },
  ) {
    // An ArkType schema is a function too.
    if (typeof given === 'function' && !isSchema(given)) return
    this.fixed = given
    try {
      this.check(given)
    } catch (error) {
      // A lazy schema may name one that is defined further down. The first call checks it.
      if (!(error instanceof ReferenceError)) throw error
    }
  }

  async forRequest(ctx: object): Promise<Schema> {
    const { given } = this
    if (isSchema(given)) return this.ready ?? this.check(given)
    const schema = this.check(await given({ ctx }))
    this.marked ??= new Set()
    // What is no secret in one caller's schema may be one in another's.
    for (const key of secretKeys(schema)) if (!key.startsWith('!')) this.marked.add(key)
    return schema
  }

  /** For a call that stopped before its own schema was made. Another caller's may lack its fields, but names secrets. */
  async knownSecrets(ctx: object): Promise<string[]> {
    if (!this.marked) await this.forRequest(ctx).catch(() => undefined)
    return [...(this.marked ?? [])]
  }

  private check(schema: unknown): Schema {
    const checked = checkSetup(schema, this.options, 'withForm')
    // Any column that `current` gives would count as a field, and could be quoted to the caller.
    if (this.options.current && fieldOf(checked).open) {
      throw new TypeError(
        'withForm: current needs a schema that names its fields, which zod 3 and bare Valibot do not.',
      )
    }
    this.ready = this.fixed
    return checked
  }
}
