import type { FormFailure, FormResult, Messages } from '../core/index.js'
import type { Limits, Schema, Settings } from '../decode/index.js'
import { compile } from '../decode/index.js'
import { rethrowControlFlow } from './control-flow.js'
import type { Fail, Failure } from './pipeline/failure.js'

export type MaybePromise<TValue> = TValue | Promise<TValue>

/** A value, or a function that gives it for each request. */
export type PerRequest<TValue, TCtx> = TValue | ((call: { ctx: TCtx }) => MaybePromise<TValue | undefined>) | undefined

/** How text is read and errors are worded. */
export interface LanguageOptions<TCtx> {
  /** Settles `1,234` and `03/04/2026`. */
  locale?: PerRequest<string, TCtx>
  /** The zone of a time sent without an offset. By default UTC, never the server's own. */
  timeZone?: PerRequest<string, TCtx>
  /** Replaces some or all default messages. By default English. */
  messages?: PerRequest<Partial<Messages>, TCtx>
}

/**
 * The options of `parseForm` and `parseQuery`.
 *
 * @example
 * const options: ParseOptions = {
 *   steps: [['name', 'email'], ['iban']],
 *   secrets: ['iban'],
 *   limits: { rows: 100 },
 *   locale: 'de',
 *   timeZone: 'Europe/Berlin',
 *   messages: { required: 'Bitte ausfüllen' },
 * }
 */
export interface ParseOptions<TCtx = Record<never, never>, TName extends string = string>
  extends LanguageOptions<TCtx> {
  /** The fields of each step of a multi-step form. */
  steps?: readonly (readonly TName[])[] | undefined
  /** Names never sent back, beyond the default ones: a whole name, a pattern such as `rows[].code`, or one key. */
  secrets?: readonly string[] | undefined
  /** How much one submission may hold. By default those of `Limits`. */
  limits?: Partial<Limits> | undefined
}

/**
 * The options of `withForm` and `withForm.extend`.
 *
 * @example
 * const defaults: FormOptions = {
 *   onInvalid: ({ fieldErrors }) => void console.info(Object.keys(fieldErrors)),
 *   onError: (error) => void report(error),
 * }
 */
export interface FormOptions<TCtx = Record<never, never>, TName extends string = string>
  extends ParseOptions<TCtx, TName> {
  /** Sees every validation failure, and may return a replacement. */
  onInvalid?: ((result: FormFailure, call: { ctx: TCtx; fail: Fail<TName> }) => Replacement) | undefined
  /**
   * Sees an unexpected throw in place of the server's log, and may return what to answer. `ctx` has only what the
   * middleware before the throw gave.
   */
  onError?: ((error: unknown, call: { ctx: Partial<TCtx>; fail: Fail<TName> }) => Replacement) | undefined
  /** Schemas for the arguments bound with `.bind`, which come from the browser like all else. */
  args?: readonly Schema[] | undefined
  /** The handler's return value goes out through this schema, so extra keys stay on the server. */
  responds?: Schema | undefined
}

// A callback that only logs may return whatever its logger does.
type Replacement = MaybePromise<Failure | FormResult | unknown>

/** An action's options over the defaults. Secrets add up, limits merge, and any other option replaces its default. */
export function mergeOptions<TOptions extends ParseOptions<never>>(
  defaults: TOptions,
  own: TOptions | undefined,
): TOptions {
  const given = Object.fromEntries(Object.entries(own ?? {}).filter(([, value]) => value !== undefined))
  const merged = { ...defaults, ...given }
  if (defaults.secrets && own?.secrets) merged.secrets = [...defaults.secrets, ...own.secrets]
  if (defaults.limits && own?.limits) merged.limits = { ...defaults.limits, ...own.limits }
  return merged
}

/** The decoder's settings for one request. It is a promise only if an option is a function. */
export function resolveSettings<TCtx>(options: LanguageOptions<TCtx>, ctx: TCtx): MaybePromise<Settings> {
  const { locale, timeZone, messages } = options
  if (typeof locale !== 'function' && typeof timeZone !== 'function' && typeof messages !== 'function') {
    return { locale, timeZone, messages, compile, onThrown: rethrowControlFlow }
  }
  return Promise.all([resolveOption(locale, ctx), resolveOption(timeZone, ctx), resolveOption(messages, ctx)]).then(
    ([locale, timeZone, messages]) => resolveSettings({ locale, timeZone, messages }, ctx),
  )
}

/** The messages for a request whose middleware may not have finished: English, if they need what is missing. */
export async function messagesSoFar<TCtx>(
  options: LanguageOptions<TCtx>,
  ctx: TCtx,
): Promise<Partial<Messages> | undefined> {
  try {
    return await resolveOption(options.messages, ctx)
  } catch (thrown) {
    rethrowControlFlow(thrown)
    return undefined
  }
}

async function resolveOption<TValue extends string | object, TCtx>(
  option: PerRequest<TValue, TCtx>,
  ctx: TCtx,
): Promise<TValue | undefined> {
  return typeof option === 'function' ? option({ ctx }) : option
}
