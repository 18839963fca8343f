import type { HTMLInputTypeAttribute } from 'react'
import type { DefaultValue, Leaf, Rule, Typed, Value } from '../../core/index.js'

/**
 * The fields of an object type, with those of every branch of a union.
 *
 * @example
 * function Address({ fields }: { fields: Fields<{ street: string; city: string }> }) {
 *   return <input {...fields.city.input()} />
 * }
 */
export type Fields<TValue> = unknown extends TValue
  ? Record<string, AnyField>
  : { readonly [TKey in KeyOf<TValue>]: Field<ValueAt<TValue, TKey>> }

/**
 * The `fields` that `useForm` gives for an action.
 *
 * @example
 * function Contact({ fields }: { fields: FieldsOf<typeof signUp> }) {
 *   return <input {...fields.email.input('email')} />
 * }
 */
export type FieldsOf<TAction> = TAction extends (...args: never) => Promise<Typed<infer TInput, unknown>>
  ? Fields<TInput>
  : never

/**
 * One field. What it offers follows from its type: props for an input, `fields`, or `rows`.
 *
 * @example
 * function TextField({ field, label }: { field: Field<string>; label: string }) {
 *   return (
 *     <label>
 *       {label} <input {...field.input()} />
 *     </label>
 *   )
 * }
 */
export type Field<TValue = string> = unknown extends TValue
  ? AnyField
  : [TValue] extends [Leaf | null | undefined]
    ? ValueField & Holds<TValue>
    : Composite<NonNullable<TValue>, RowOf<TValue>, Exclude<NonNullable<TValue>, Leaf | Rows<unknown>>> & Holds<TValue>

// Apart from `FieldBase`, whose own methods fit every `Holds`. So a field of any one value is still a `Field<string>`.
// https://www.typescriptlang.org/tsconfig/#strictFunctionTypes says why they must be methods.
/** What a field of a known type has. */
export interface Holds<TValue> {
  /** Gives it typed data, as `defaultValue` takes it, or text. It acts as typing would. */
  set(value: Settable<TValue>): void
  /** In types only, for hooks to infer the field's type from. */
  '~type'?(value: [TValue] | 0): void
}

/** A field, as a hook takes it that infers its type. */
export type FieldOf<TValue> = Pick<Holds<TValue>, '~type'> & Pick<FieldBase, 'name'>

/** Typed data in which any part may be text, `null` or left out. */
export type Settable<TValue> = unknown extends TValue
  ? unknown
  :
      | string
      | null
      | undefined
      | (TValue extends Leaf | null | undefined | ReadonlyMap<unknown, unknown>
          ? TValue
          : TValue extends Rows<infer TRow>
            ? Rows<Settable<TRow>>
            : { readonly [TKey in keyof TValue]?: Settable<TValue[TKey]> })

/**
 * The values of a form or a field as text, nested like the schema.
 *
 * @example
 * const total = (order: Texts<{ items: { qty: number }[] }>) => order.items?.length ?? 0
 */
export type Texts<TValue> = unknown extends TValue
  ? Value | undefined
  : TValue extends Leaf | null | undefined
    ? string
    : TValue extends Rows<infer TRow>
      ? Texts<TRow>[]
      : { [TKey in KeyOf<TValue>]?: Texts<ValueAt<TValue, TKey>> }

type Composite<TValue, TRow, TObject> = FieldBase &
  ([Extract<TValue, Leaf>] extends [never]
    ? [Extract<TRow, Leaf>] extends [never]
      ? unknown
      : ValueField<string[]>
    : ValueField<string | string[]>) &
  ([TRow] extends [never] ? unknown : ListField<TRow>) &
  ([TObject | Tuples<TValue>] extends [never] ? unknown : ObjectField<TObject | Tuples<TValue>>)

/**
 * A field whose type is not known, with all that any field offers.
 *
 * @example
 * const field: AnyField = useField('items[0].qty')
 */
export interface AnyField extends ValueField, ListField<unknown>, ObjectField<unknown> {
  /** Gives it any value, as typing would. */
  set(value: unknown): void
}

/** What every field has. */
export interface FieldBase {
  /** The name of its input, such as `items[0].qty`. */
  readonly name: string
  /** The id of its input. Unique on the page. */
  readonly id: string
  /** The first of `errors`. */
  readonly error: string | undefined
  /** Without JavaScript, these also say when a password or a file must be given again. */
  readonly errors: readonly string[]
  /** Its part of the `rules` option; empty without that. */
  readonly rules: Partial<Rule>
  /** Whether it differs from what the form started from. A component that reads this renders when it flips. */
  readonly dirty: boolean
  /** Whether it, or a field in it, has had focus and lost it. A component that reads this renders when it flips. */
  readonly touched: boolean
  /** Gives it text, as typing would. */
  set(text: string): void
  '~type'?(value: 0): void
  /** Shows an error like one from the server, until the field changes or this is called with `undefined`. */
  setError(message: string | undefined): void
  /** Moves focus to its input, or to the first in it. */
  focus(): void
  /** Props for its `<label>`; with `value`, for the label of that radio or checkbox. */
  label(value?: Choice): { htmlFor: string }
  /** Props for the element that shows its errors. */
  errorProps(): { id: string; role?: 'alert' }
}

/** What a field of one value has, or a list of such values. */
export interface ValueField<TText = string> extends FieldBase {
  /** The text that its input starts with. */
  readonly defaultValue: TText | undefined
  /** Props for an `<input>`. `value` is for a radio, or for one checkbox of a group. */
  input(type?: HTMLInputTypeAttribute, value?: Choice): InputProps
  /** Props for a `<select>`. */
  select(): SelectProps
  /** Props for a `<textarea>`. */
  textarea(): ControlProps & { defaultValue?: string; minLength?: number }
}

/** What an object, a record or a tuple has. */
export interface ObjectField<TValue> {
  /** Its fields, by key, with those of every branch of a union. */
  readonly fields: Fields<TValue>
}

/** What a list has. */
export interface ListField<TRow> {
  /** Its rows, in order. */
  readonly rows: readonly Row<TRow>[]
  /** Props for a button that adds a row: at the index `at`, or else at the end. */
  add(value?: DefaultValue<TRow>, options?: { at?: number | undefined }): ButtonProps
}

/**
 * One row of a list: a field, with a key and buttons.
 *
 * @example
 * function Line({ row }: { row: Row<{ qty: number }> }) {
 *   return <button {...row.remove()}>Remove</button>
 * }
 */
export type Row<TValue = unknown> = Field<TValue> & RowParts

/** What a row has, besides being a field. */
interface RowParts {
  /** For React's `key`. It stays with the row when rows are removed or moved. */
  readonly key: string
  /** Props for a button that removes this row. */
  remove(): ButtonProps
  /** Props for a button that moves this row to an index. A move past either end stops there. */
  move(to: number): ButtonProps
  /** Props for a button that puts a copy of this row, without its `id`, after it. */
  duplicate(): ButtonProps
}

export type Choice = string | number | boolean | bigint

export interface ControlProps {
  id: string
  name: string
  required?: boolean
  autoFocus?: boolean
  autoComplete?: string
  'aria-invalid'?: true
  'aria-describedby'?: string
}

export interface InputProps extends ControlProps {
  type?: HTMLInputTypeAttribute
  value?: string
  defaultValue?: string
  defaultChecked?: boolean
  min?: number | string
  max?: number | string
  step?: number | 'any'
  minLength?: number
  pattern?: string
  accept?: string
  multiple?: boolean
}

export interface SelectProps extends ControlProps {
  defaultValue?: string | string[]
  multiple?: boolean
}

export interface ButtonProps {
  type: 'submit'
  name: string
  value: string
  formNoValidate: true
  autoFocus?: boolean
}

export type { DefaultValue }

type Rows<TRow> = readonly TRow[] | ReadonlySet<TRow>
type RowOf<TValue> = TValue extends Rows<infer TRow> ? TRow : never
type Tuples<TValue> = TValue extends readonly [unknown, ...unknown[]] ? Omit<TValue, keyof []> : never
type KeyOf<TValue> = TValue extends ReadonlyMap<unknown, unknown> ? string : keyof TValue
type ValueAt<TValue, TKey> =
  TValue extends ReadonlyMap<unknown, infer TEntry> ? TEntry : TKey extends keyof TValue ? TValue[TKey] : never
