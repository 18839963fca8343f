import type { DefaultValue, FieldName, FormAction, FormError } from '../core/index.js'
import type { InputOf, OutputOf, Schema } from '../decode/index.js'
import { assertSchema, resolveLimits } from '../decode/index.js'
import { ActionSchema, type SchemaOrFunction } from './action-schema.js'
import { checkLists } from './check-setup.js'
import { type FormOptions, type MaybePromise, mergeOptions } from './options.js'
import { createBuilder, type Inherited } from './pipeline/builder.js'
import type { Fail, Failure } from './pipeline/failure.js'
import type { Extended, Middleware } from './pipeline/middleware.js'
import { type ActionSetup, runAction } from './run-action.js'

/**
 * The type of `withForm`, and of what `use` and `extend` make of it. `TCtx` is what its middleware has gathered.
 *
 * @example
 * export const withUser: WithForm<{ user: User }> = withForm.use(signedIn)
 */
export interface WithForm<TCtx extends object = Record<never, never>> {
  <
    TSchema extends Schema,
    TReturned extends Returnable<NoInfer<TResponds>>,
    const TArgs extends readonly Schema[] = [],
    TResponds extends Schema | undefined = undefined,
    TArkType = never,
  >(
    schema: TSchema | ((call: { ctx: TCtx }) => MaybePromise<TSchema>) | ArkType<TArkType>,
    handler: (
      data: OutputOf<Given<TSchema, TArkType>>,
      call: HandlerCall<TCtx, NameOf<Given<TSchema, TArkType>>, TArgs>,
    ) => TReturned,
    options?: Omit<FormOptions<TCtx, NameOf<Given<TSchema, TArkType>>>, 'args' | 'responds'> & {
      /** Schemas for the bound arguments, as in `FormOptions`. They type the handler's `args`. */
      args?: TArgs
      /** A schema for the handler's return value, as in `FormOptions`. It types the result's `data`. */
      responds?: TResponds
      /**
       * Gives the record as it is now, for a form with `merge`. It runs on each submit, and must check access: whatever
       * it returns may be shown to the caller. If it gives nothing, the handler does not run.
       */
      current?:
        | ((
            call: CurrentCall<TCtx, NameOf<Given<TSchema, TArkType>>, TArgs>,
          ) => Current<NoInfer<InputOf<Given<TSchema, TArkType>>>>)
        | undefined
    },
  ): FormAction<InputOf<Given<TSchema, TArkType>>, DataOf<TReturned, TResponds>, InputsOf<TArgs>>

  /** A new `withForm` with these defaults. An action's own option wins. */
  extend(options: Omit<FormOptions<TCtx>, 'args' | 'responds' | 'steps'>): WithForm<TCtx>

  /** A new `withForm` with one more middleware, which runs before the schema on every call. */
  use<TAdded extends object = Record<never, never>>(
    middleware: Middleware<TCtx, TAdded>,
  ): WithForm<Extended<TCtx, TAdded>>
}

// An ArkType schema can be called, so TypeScript takes it for a function that gives a schema, and infers no `TSchema`.
// Its type is found by a method that no other library has, and that returns `this`.
type ArkType<TArkType> = Schema & { onUndeclaredKey(behavior: never): TArkType }
type Given<TSchema, TArkType> = [TArkType] extends [never] ? TSchema : TArkType

// The indexing stops TypeScript from inferring `TArgs` from where the action is passed.
type InputsOf<TArgs extends readonly unknown[]> = [
  { -readonly [TIndex in keyof TArgs]: InputOf<TArgs[TIndex]> },
][TArgs extends unknown ? 0 : never]

/** What the option `current` gets. */
interface CurrentCall<TCtx, TName extends string, TArgs> {
  /** Return what it gives to refuse, with a form error or errors by input name. */
  fail: Fail<TName>
  /** What the middleware has added. */
  ctx: TCtx
  /** The bound arguments, parsed by the `args` option. */
  args: { -readonly [TIndex in keyof TArgs]: OutputOf<TArgs[TIndex]> }
}

type Current<TInput> = MaybePromise<DefaultValue<TInput> | Failure | FormError | null | undefined>

/** What an action's handler gets after its data. */
interface HandlerCall<TCtx, TName extends string, TArgs> extends CurrentCall<TCtx, TName, TArgs> {
  /** The input names that this person changed, with a list's rows as one. Without `merge`, all that were sent. */
  readonly changed: TName[]
  /** Every entry, such as the clicked button's name and value. */
  readonly formData: FormData
}

type NameOf<TSchema> = NoInfer<FieldName<InputOf<TSchema>>>

type Returnable<TResponds> = TResponds extends Schema ? MaybePromise<InputOf<TResponds> | Failure | FormError> : unknown

type DataOf<TReturned, TResponds> = TResponds extends Schema
  ? OutputOf<TResponds>
  : Exclude<Awaited<TReturned>, Failure | FormError>

/**
 * Makes a server action that validates its FormData with a schema. The handler runs only on valid input, and gets
 * the parsed data.
 *
 * @example
 * 'use server'
 * export const signUp = withForm(z.object({ email: z.email() }), async (data, { fail }) => {
 *   if (await isTaken(data.email)) return fail({ email: 'Already registered' })
 *   return { id: await createUser(data) }
 * })
 *
 * @example
 * export const rename = withUser(z.object({ name: z.string() }), async (data, { args: [id] }) => update(id, data), {
 *   args: [z.int()],
 *   responds: z.object({ id: z.number() }),
 *   current: async ({ ctx, args: [id] }) => findContact({ id, owner: ctx.user.id }),
 * })
 */
export const withForm: WithForm = /* @__PURE__ */ createBuilder('withForm', createAction)

function createAction(
  { defaults, middleware }: Inherited<ActionSetup['options']>,
  schema: SchemaOrFunction,
  handler: ActionSetup['handler'],
  own?: ActionSetup['options'],
): unknown {
  const options = mergeOptions(defaults, own)
  checkLists(options)
  const setup: ActionSetup = { schema: new ActionSchema(schema, options), handler, options, middleware }
  checkAction(setup)
  const action = async (...args: unknown[]): Promise<unknown> => await runAction(setup, args)
  setup.action = action
  // Lets the hook tell this from a plain function where no Next.js build stands between them, as in a unit test.
  return Object.assign(action, { '~withform': true })
}

function checkAction({ handler, options }: ActionSetup): void {
  if (typeof handler !== 'function') {
    throw new TypeError('withForm needs a handler: withForm(schema, async (data) => { … }).')
  }
  if (options.current !== undefined && typeof options.current !== 'function') {
    throw new TypeError('withForm: current must be a function, such as ({ args: [id] }) => findContact(id).')
  }
  for (const arg of options.args ?? []) assertSchema(arg, 'withForm’s args')
  if (options.responds) assertSchema(options.responds, 'withForm’s responds')
  resolveLimits(options.limits)
}
