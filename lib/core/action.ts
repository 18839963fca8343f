import type { FormResult } from './result.js'

/**
 * What `withForm` returns. `TInput` is the schema's input side, `TData` what the handler returns, and `TArgs` the
 * arguments still to be bound.
 *
 * @example
 * function EditForm({ action }: { action: FormAction<{ name: string }, void> }) {
 *   const { form, fields } = useForm(action)
 * }
 */
export interface FormAction<TInput = unknown, TData = unknown, TArgs extends readonly unknown[] = []> {
  (...call: [...args: TArgs, input: FormData | Sendable<TInput>]): Promise<FormResult<TData>>
  // React types `<form action>` as returning nothing. A call never resolves to this signature.
  (...call: [...args: TArgs, formData: FormData]): Promise<void>
  (...call: [...args: TArgs, previous: unknown, input: FormData | Sendable<TInput>]): Promise<Typed<TInput, TData>>
  /** Binds the arguments that the option `args` describes. Call it in a Server Component only. */
  bind<const TBound extends Partial<TArgs>>(
    self: unknown,
    ...args: TBound & readonly unknown[]
  ): FormAction<TInput, TData, Remaining<TArgs, TBound>>
}

/** A result that remembers the type of its input, for `useForm`. The extra key exists in types only. */
export type Typed<TInput, TData> = FormResult<TData> & { readonly '~input'?: [TInput] }

/** An action as the hook and the test kit take it: with every argument bound. */
export type BoundAction<TInput, TData> = (previous: undefined, formData: FormData) => Promise<Typed<TInput, TData>>

type Remaining<TArgs extends readonly unknown[], TBound> = TBound extends readonly [unknown, ...infer TMore]
  ? Remaining<TArgs extends readonly [unknown, ...infer TRest] ? TRest : [], TMore>
  : TArgs

/** Values that one input holds, though they are objects. */
export type Leaf = string | number | bigint | boolean | symbol | Date | Blob | { readonly '~ticket': string }

/** A plain object in place of FormData: any value may be typed or text, and any may be left out. */
export type Sendable<TInput> = unknown extends TInput
  ? Record<string, unknown>
  : { [TKey in keyof TInput]?: SendableValue<TInput[TKey]> }

type SendableValue<TValue> = unknown extends TValue
  ? unknown
  : TValue extends Leaf | null | undefined
    ? TValue | string
    : TValue extends ReadonlyArray<infer TRow> | ReadonlySet<infer TRow>
      ? TValue | readonly SendableValue<TRow>[] | string
      : TValue | Sendable<TValue>

/**
 * Every input name of a schema's input type, such as `items[${number}].qty`, in every branch of a union.
 *
 * @example
 * const name: FieldName<{ items: { qty: number }[] }> = 'items[0].qty'
 */
export type FieldName<TInput> = unknown extends TInput ? string : Names<TInput, '', []> & string

// Past five levels any name goes, which is what lets recursive types end.
type Names<TValue, TName extends string, TDepth extends 0[]> = TValue extends Leaf | null | undefined
  ? never
  : TDepth['length'] extends 5
    ? `${TName}${'.' | '['}${string}`
    : TValue extends ReadonlyArray<infer TRow> | ReadonlySet<infer TRow>
      ? Named<TRow, `${TName}[${number}]`, TDepth>
      : TValue extends ReadonlyMap<unknown, unknown>
        ? `${TName}.${string}`
        : {
            [TKey in keyof TValue & (string | number)]: Named<
              TValue[TKey],
              TName extends '' ? `${TKey}` : `${TName}.${TKey}`,
              TDepth
            >
          }[keyof TValue & (string | number)]

type Named<TValue, TName extends string, TDepth extends 0[]> = TName | Names<TValue, TName, [...TDepth, 0]>
