import type { Leaf } from './action.js'

/**
 * Typed data for a form to start from, such as a database row. Any part may be left out, or be `null`.
 *
 * @example
 * const row: DefaultValue<{ name: string; born: Date }> = { born: new Date('1990-05-17'), name: null }
 */
export type DefaultValue<TValue> = unknown extends TValue
  ? unknown
  : TValue extends Leaf | null | undefined
    ? TValue | null
    : TValue extends ReadonlySet<infer TRow>
      ? ReadonlySet<DefaultValue<TRow>> | readonly DefaultValue<TRow>[] | null
      : TValue extends readonly (infer TRow)[]
        ? readonly DefaultValue<TRow>[] | null
        : TValue extends ReadonlyMap<unknown, unknown>
          ? TValue | null
          : { readonly [TKey in keyof TValue]?: DefaultValue<TValue[TKey]> | undefined } | null
