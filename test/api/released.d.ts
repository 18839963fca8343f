// The API of release 0.1.0, from write-report.mjs.
// biome-ignore-all lint: generated

import * as _playwright_test from '@playwright/test'
import {
  ExpectMatcherState,
  Fixtures,
  Locator,
  MatcherReturnType,
  Page,
  TestDetails,
  TestInfo,
  TestType,
} from '@playwright/test'
import { ComponentProps, HTMLInputTypeAttribute, ReactNode } from 'react'
import * as z from 'zod'
import { ZodDate, ZodEmail, ZodNumber, ZodOptional, ZodPipe, ZodString, ZodTransform } from 'zod'
import { $ZodCheck, $ZodType, input, output } from 'zod/v4/core'

interface Values {
  [key: string]: Value | undefined
}
type Value = string | Value[] | Values
type FormResult<TData = unknown> = FormSuccess<TData> | FormFailure | FormEditing
interface FormSuccess<TData> {
  status: 'success'
  data: TData
}
interface FormFailure {
  status: 'error'
  fieldErrors: FieldErrors
  formErrors: string[]
  values: Values
}
interface FormEditing {
  status: 'editing'
  values: Values
}
type FieldErrors = Record<string, string[]>
type Errors = Pick<FormFailure, 'fieldErrors' | 'formErrors'>
interface FormAction<TInput = unknown, TData = unknown, TArgs extends readonly unknown[] = []> {
  (...call: [...args: TArgs, input: FormData | Sendable<TInput>]): Promise<FormResult<TData>>
  (...call: [...args: TArgs, formData: FormData]): Promise<void>
  (...call: [...args: TArgs, previous: unknown, input: FormData | Sendable<TInput>]): Promise<Typed<TInput, TData>>
  bind<const TBound extends Partial<TArgs>>(
    self: unknown,
    ...args: TBound & readonly unknown[]
  ): FormAction<TInput, TData, Remaining<TArgs, TBound>>
}
type Typed<TInput, TData> = FormResult<TData> & {
  readonly '~input'?: [TInput]
}
type BoundAction<TInput, TData> = (previous: undefined, formData: FormData) => Promise<Typed<TInput, TData>>
type Remaining<TArgs extends readonly unknown[], TBound> = TBound extends readonly [unknown, ...infer TMore]
  ? Remaining<TArgs extends readonly [unknown, ...infer TRest] ? TRest : [], TMore>
  : TArgs
type Leaf = string | number | bigint | boolean | symbol | Date | Blob
type Sendable<TInput> = unknown extends TInput
  ? Record<string, unknown>
  : {
      [TKey in keyof TInput]?: SendableValue<TInput[TKey]>
    }
type SendableValue<TValue> = unknown extends TValue
  ? unknown
  : TValue extends Leaf | null | undefined
    ? TValue | string
    : TValue extends ReadonlyArray<infer TRow> | ReadonlySet<infer TRow>
      ? TValue | readonly SendableValue<TRow>[] | string
      : TValue | Sendable<TValue>
type FieldName<TInput> = unknown extends TInput ? string : Names<TInput, '', []> & string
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
type ErrorInput<TName extends string = string> =
  | string
  | {
      [TKey in TName | '']?: string | readonly string[] | undefined
    }
declare class FormError extends Error {
  readonly name = 'FormError'
  readonly errors: ErrorInput
  constructor(errors: ErrorInput, options?: ErrorOptions)
}
declare const english: {
  required: string
  requiredChoice: string
  requiredTick: string
  requiredFile: string
  invalid: string
  unreadable: string
  unknownField: string
  invalidKey: string
  oneAlternative: string
  text: string
  fileForText: string
  tooShort: {
    one: string
    other: string
  }
  tooLong: {
    one: string
    other: string
  }
  exactLength: {
    one: string
    other: string
  }
  email: string
  emailDomain: string
  url: string
  format: string
  startsWith: string
  endsWith: string
  includes: string
  json: string
  number: string
  numberLike: string
  ambiguousNumber: string
  inexactNumber: string
  integer: string
  atLeast: string
  atMost: string
  moreThan: string
  lessThan: string
  multipleOf: string
  boolean: string
  choice: string
  date: string
  dateTime: string
  dateLike: string
  ambiguousDate: string
  shortYear: string
  noSuchDay: string
  skippedTime: string
  notBefore: string
  notAfter: string
  time: string
  timeLike: string
  fileTooLarge: string
  fileTooSmall: string
  fileType: string
  bytes: {
    one: string
    other: string
  }
  kilobytes: string
  megabytes: string
  gigabytes: string
  tooFew: {
    one: string
    other: string
  }
  tooMany: {
    one: string
    other: string
  }
  exactCount: {
    one: string
    other: string
  }
  limitEntries: string
  limitRows: string
  limitDepth: string
  limitName: string
  limitNumber: string
  malformed: string
  unexpected: string
  rateLimited: {
    one: string
    other: string
  }
  rateLimitedMinutes: {
    one: string
    other: string
  }
  inProgress: string
  unavailable: string
  offline: string
  connection: string
  server: string
  outdated: string
  tooLarge: string
  leave: string
  secretAgain: string
  fileAgain: string
  summary: {
    one: string
    other: string
  }
  announceSuccess: string
  announceFailure: {
    one: string
    other: string
  }
}
type MessageParams = Record<string, string | number>
type Message =
  | string
  | (Partial<Record<Intl.LDMLPluralRule, string>> & {
      other: string
    })
  | ((params: MessageParams) => string)
type MessageKey = keyof typeof english
type Messages = Record<MessageKey, Message> & {
  language: string
}
type QueryResult<TData = unknown, TInput = TData> = (
  | FormFailure
  | (FormSuccess<TData> & {
      values: Values
    })
) & {
  defaults: Values
  ticked: string[]
  readonly '~input'?: [TInput]
}
type Rules = Record<string, Rule>
interface Rule {
  kind: 'text' | 'number' | 'boolean' | 'choice' | 'date' | 'datetime' | 'time' | 'file' | 'object' | 'list' | 'any'
  required: boolean
  conditional?: boolean
  secret?: boolean
  min?: number | string
  max?: number | string
  step?: number
  pattern?: string
  format?: string
  choices?: (string | number | boolean)[]
  accept?: string[]
  default?: unknown
  label?: string
  description?: string
  meta?: Record<string, unknown>
  domain?: string[]
  locale?: string
  messages?: Partial<Record<'required' | 'min' | 'max' | 'step' | 'pattern' | 'format' | 'accept', string>>
  fields?: Rules
  item?: Rule
}
interface Limits {
  entries: number
  rows: number
  depth: number
  nameLength: number
  numberLength: number
}
declare function describe(schema: $ZodType): Rules
type Fail<TName extends string = string> = (errors: ErrorInput<TName>) => Failure
interface Failure {
  readonly '~failure': ErrorInput
}

type MaybePromise<TValue> = TValue | Promise<TValue>
type PerRequest<TValue, TCtx> = TValue | ((call: { ctx: TCtx }) => MaybePromise<TValue | undefined>) | undefined
interface LanguageOptions<TCtx> {
  locale?: PerRequest<string, TCtx>
  timeZone?: PerRequest<string, TCtx>
  messages?: PerRequest<Partial<Messages>, TCtx>
}
interface ParseOptions<TCtx = Record<never, never>, TName extends string = string> extends LanguageOptions<TCtx> {
  steps?: readonly (readonly TName[])[] | undefined
  secrets?: readonly string[] | undefined
  limits?: Partial<Limits> | undefined
}
interface FormOptions<TCtx = Record<never, never>, TName extends string = string> extends ParseOptions<TCtx, TName> {
  onInvalid?:
    | ((
        result: FormFailure,
        call: {
          ctx: TCtx
          fail: Fail<TName>
        },
      ) => Replacement)
    | undefined
  onError?:
    | ((
        error: unknown,
        call: {
          ctx: Partial<TCtx>
          fail: Fail<TName>
        },
      ) => Replacement)
    | undefined
  args?: readonly $ZodType[] | undefined
  responds?: $ZodType | undefined
}
type Replacement = MaybePromise<Failure | FormResult | unknown>
type Middleware<TCtx = Record<never, never>, TAdded extends object = Record<never, never>> = (
  call: MiddlewareCall<TCtx>,
) => MaybePromise<Passed$1<TAdded> | Failure>
interface MiddlewareCall<TCtx> {
  ctx: TCtx
  next: <TAdded extends object = Record<never, never>>(added?: TAdded) => Promise<Passed$1<TAdded>>
  fail: Fail
  intent: 'submit' | 'edit' | 'validate'
  readonly formData: FormData
  readonly '~call': CallDetails
}
interface CallDetails {
  action: string
  unregistered?: object | undefined
  args: unknown[]
  submissionId: string | undefined
  messages: () => Promise<Partial<Messages> | undefined>
}
type Passed$1<TAdded> = FormResult & {
  readonly '~added'?: TAdded
}
type Extended<TCtx, TAdded> = {
  [TKey in keyof (TCtx & TAdded)]: (Omit<TCtx, keyof TAdded> & TAdded)[TKey & keyof (Omit<TCtx, keyof TAdded> & TAdded)]
}
declare function parseForm<TSchema extends $ZodType>(
  schema: TSchema,
  input: FormData | URLSearchParams | object,
  options?: ParseOptions,
): Promise<Typed<input<TSchema>, output<TSchema>>>

type Query = URLSearchParams | Record<string, string | readonly string[] | undefined>
declare function parseQuery<TSchema extends $ZodType>(
  schema: TSchema,
  searchParams: MaybePromise<Query>,
  options?: Omit<ParseOptions, 'steps'>,
): Promise<QueryResult<output<TSchema>, input<TSchema>>>
interface WithForm<TCtx extends object = Record<never, never>> {
  <
    TSchema extends $ZodType,
    TReturned extends Returnable<NoInfer<TResponds>>,
    const TArgs extends readonly $ZodType[] = [],
    TResponds extends $ZodType | undefined = undefined,
  >(
    schema: TSchema | ((call: { ctx: TCtx }) => MaybePromise<TSchema>),
    handler: (data: output<TSchema>, call: HandlerCall$1<TCtx, NameOf<TSchema>, TArgs>) => TReturned,
    options?: Omit<FormOptions<TCtx, NameOf<TSchema>>, 'args' | 'responds'> & {
      args?: TArgs
      responds?: TResponds
    },
  ): FormAction<input<TSchema>, DataOf$1<TReturned, TResponds>, InputsOf<TArgs>>
  extend(options: Omit<FormOptions<TCtx>, 'args' | 'responds' | 'steps'>): WithForm<TCtx>
  use<TAdded extends object = Record<never, never>>(
    middleware: Middleware<TCtx, TAdded>,
  ): WithForm<Extended<TCtx, TAdded>>
}
type InputsOf<TArgs extends readonly unknown[]> = [
  {
    -readonly [TIndex in keyof TArgs]: input<TArgs[TIndex]>
  },
][TArgs extends unknown ? 0 : never]
interface HandlerCall$1<TCtx, TName extends string, TArgs> {
  fail: Fail<TName>
  ctx: TCtx
  args: {
    -readonly [TIndex in keyof TArgs]: output<TArgs[TIndex]>
  }
  readonly formData: FormData
}
type NameOf<TSchema> = NoInfer<FieldName<input<TSchema>>>
type Returnable<TResponds> = TResponds extends $ZodType ? MaybePromise<input<TResponds> | Failure | FormError> : unknown
type DataOf$1<TReturned, TResponds> = TResponds extends $ZodType
  ? output<TResponds>
  : Exclude<Awaited<TReturned>, Failure | FormError>
declare const withForm: WithForm

type index_d$6_ErrorInput<TName extends string = string> = ErrorInput<TName>
type index_d$6_Fail<TName extends string = string> = Fail<TName>
type index_d$6_Failure = Failure
type index_d$6_FieldName<TInput> = FieldName<TInput>
type index_d$6_FormAction<TInput = unknown, TData = unknown, TArgs extends readonly unknown[] = []> = FormAction<
  TInput,
  TData,
  TArgs
>
type index_d$6_FormEditing = FormEditing
type index_d$6_FormError = FormError
declare const index_d$6_FormError: typeof FormError
type index_d$6_FormFailure = FormFailure
type index_d$6_FormOptions<TCtx = Record<never, never>, TName extends string = string> = FormOptions<TCtx, TName>
type index_d$6_FormResult<TData = unknown> = FormResult<TData>
type index_d$6_FormSuccess<TData> = FormSuccess<TData>
type index_d$6_Limits = Limits
type index_d$6_Message = Message
type index_d$6_Messages = Messages
type index_d$6_Middleware<TCtx = Record<never, never>, TAdded extends object = Record<never, never>> = Middleware<
  TCtx,
  TAdded
>
type index_d$6_ParseOptions<TCtx = Record<never, never>, TName extends string = string> = ParseOptions<TCtx, TName>
type index_d$6_QueryResult<TData = unknown, TInput = TData> = QueryResult<TData, TInput>
type index_d$6_Rule = Rule
type index_d$6_Rules = Rules
type index_d$6_WithForm<TCtx extends object = Record<never, never>> = WithForm<TCtx>
declare const index_d$6_describe: typeof describe
declare const index_d$6_parseForm: typeof parseForm
declare const index_d$6_parseQuery: typeof parseQuery
declare const index_d$6_withForm: typeof withForm
declare namespace index_d$6 {
  export type {
    index_d$6_ErrorInput as ErrorInput,
    index_d$6_Fail as Fail,
    index_d$6_Failure as Failure,
    index_d$6_FieldName as FieldName,
    index_d$6_FormAction as FormAction,
    index_d$6_FormEditing as FormEditing,
    index_d$6_FormFailure as FormFailure,
    index_d$6_FormOptions as FormOptions,
    index_d$6_FormResult as FormResult,
    index_d$6_FormSuccess as FormSuccess,
    index_d$6_Limits as Limits,
    index_d$6_Message as Message,
    index_d$6_Messages as Messages,
    index_d$6_Middleware as Middleware,
    index_d$6_ParseOptions as ParseOptions,
    index_d$6_QueryResult as QueryResult,
    index_d$6_Rule as Rule,
    index_d$6_Rules as Rules,
    index_d$6_WithForm as WithForm,
  }
  export {
    index_d$6_describe as describe,
    index_d$6_FormError as FormError,
    index_d$6_parseForm as parseForm,
    index_d$6_parseQuery as parseQuery,
    index_d$6_withForm as withForm,
  }
}
declare function crossCheck<TValue extends object, const TKey extends keyof TValue & string>(
  keys: readonly TKey[],
  test: (values: Pick<TValue, TKey>) => unknown,
  options?: {
    path?: string | readonly (string | number)[]
    message?: string
  },
): $ZodCheck<TValue>
declare function date(options: { format: string; message?: string }): ZodDate
declare function time(options: { format: string; message?: string }): ZodString
declare function email(options?: { domain?: string | readonly string[]; message?: string }): ZodEmail
declare function json<TSchema extends $ZodType>(
  schema: TSchema,
  options?: {
    message?: string
  },
): ZodPipe<ZodPipe<ZodString, ZodTransform<unknown, string>>, TSchema>
declare function number(options: { locale: string; message?: string }): ZodNumber
declare function onlyIf<TSchema extends $ZodType, TValues = Record<string, any>>(
  condition: (values: TValues) => unknown,
  schema: TSchema,
): ZodOptional<TSchema>
declare function parsed<TValue>(
  parser: (text: string) => TValue,
  options?: {
    message?: string
    cache?: number
  },
): ZodPipe<ZodString, ZodTransform<Awaited<TValue>, string>>
declare function secret<TSchema extends $ZodType>(schema: TSchema): TSchema

declare const index_d$5_crossCheck: typeof crossCheck
declare const index_d$5_date: typeof date
declare const index_d$5_email: typeof email
declare const index_d$5_json: typeof json
declare const index_d$5_number: typeof number
declare const index_d$5_onlyIf: typeof onlyIf
declare const index_d$5_parsed: typeof parsed
declare const index_d$5_secret: typeof secret
declare const index_d$5_time: typeof time
declare namespace index_d$5 {
  export {
    index_d$5_crossCheck as crossCheck,
    index_d$5_date as date,
    index_d$5_email as email,
    index_d$5_json as json,
    index_d$5_number as number,
    index_d$5_onlyIf as onlyIf,
    index_d$5_parsed as parsed,
    index_d$5_secret as secret,
    index_d$5_time as time,
  }
}
type Fields<TValue> = unknown extends TValue
  ? Record<string, AnyField>
  : {
      readonly [TKey in KeyOf<TValue>]: Field<ValueAt<TValue, TKey>>
    }
type FieldsOf<TAction> = TAction extends (...args: never) => Promise<Typed<infer TInput, unknown>>
  ? Fields<TInput>
  : never
type Field<TValue = string> = unknown extends TValue
  ? AnyField
  : [TValue] extends [Leaf | null | undefined]
    ? ValueField
    : Composite<NonNullable<TValue>, RowOf<TValue>, Exclude<NonNullable<TValue>, Leaf | Rows<unknown>>>
type Composite<TValue, TRow, TObject> = FieldBase &
  ([Extract<TValue, Leaf>] extends [never]
    ? [Extract<TRow, Leaf>] extends [never]
      ? unknown
      : ValueField<string[]>
    : ValueField<string | string[]>) &
  ([TRow] extends [never] ? unknown : ListField<TRow>) &
  ([TObject | Tuples<TValue>] extends [never] ? unknown : ObjectField<TObject | Tuples<TValue>>)
interface AnyField extends ValueField, ListField<unknown>, ObjectField<unknown> {}
interface FieldBase {
  readonly name: string
  readonly id: string
  readonly error: string | undefined
  readonly errors: readonly string[]
  readonly rules: Partial<Rule>
  label(value?: Choice): {
    htmlFor: string
  }
  errorProps(): {
    id: string
    role?: 'alert'
  }
}
interface ValueField<TText = string> extends FieldBase {
  readonly defaultValue: TText | undefined
  input(type?: HTMLInputTypeAttribute, value?: Choice): InputProps
  select(): SelectProps
  textarea(): ControlProps & {
    defaultValue?: string
    minLength?: number
  }
}
interface ObjectField<TValue> {
  readonly fields: Fields<TValue>
}
interface ListField<TRow> {
  readonly rows: readonly Row<TRow>[]
  add(value?: DefaultValue<TRow>): ButtonProps
}
type Row<TValue = unknown> = Field<TValue> & RowParts
interface RowParts {
  readonly key: string
  remove(): ButtonProps
  move(to: number): ButtonProps
}
type Choice = string | number | boolean | bigint
interface ControlProps {
  id: string
  name: string
  required?: boolean
  autoFocus?: boolean
  'aria-invalid'?: true
  'aria-describedby'?: string
}
interface InputProps extends ControlProps {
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
interface SelectProps extends ControlProps {
  defaultValue?: string | string[]
  multiple?: boolean
}
interface ButtonProps {
  type: 'submit'
  name: string
  value: string
  formNoValidate: true
  autoFocus?: boolean
}
type DefaultValue<TValue> = unknown extends TValue
  ? unknown
  : TValue extends Leaf | null | undefined
    ? TValue | null
    : TValue extends ReadonlySet<infer TRow>
      ? ReadonlySet<DefaultValue<TRow>> | readonly DefaultValue<TRow>[] | null
      : TValue extends readonly (infer TRow)[]
        ? readonly DefaultValue<TRow>[] | null
        : TValue extends ReadonlyMap<unknown, unknown>
          ? TValue | null
          :
              | {
                  readonly [TKey in keyof TValue]?: DefaultValue<TValue[TKey]> | undefined
                }
              | null
type Rows<TRow> = readonly TRow[] | ReadonlySet<TRow>
type RowOf<TValue> = TValue extends Rows<infer TRow> ? TRow : never
type Tuples<TValue> = TValue extends readonly [unknown, ...unknown[]] ? Omit<TValue, keyof []> : never
type KeyOf<TValue> = TValue extends ReadonlyMap<unknown, unknown> ? string : keyof TValue
type ValueAt<TValue, TKey> =
  TValue extends ReadonlyMap<unknown, infer TEntry> ? TEntry : TKey extends keyof TValue ? TValue[TKey] : never
interface FormHandle<TData = unknown> {
  readonly id: string
  readonly status: 'idle' | 'success' | 'error' | 'editing'
  readonly pending: boolean
  readonly data: TData | undefined
  readonly errors: readonly string[]
  readonly problems: readonly {
    name: string
    id: string
    label: string | undefined
    errors: readonly string[]
  }[]
  readonly dirty: boolean
  reset(): void
  submit(): void
  readonly step: number
  next(): ButtonProps
  back(): ButtonProps
  summaryProps(): {
    id: string
    tabIndex: -1
    autoFocus?: boolean
  }
  readonly props: Pick<
    ComponentProps<'form'>,
    'id' | 'ref' | 'action' | 'method' | 'onSubmit' | 'noValidate' | 'autoComplete'
  >
  readonly hidden: ReactNode
}
interface ErrorSummaryProps extends Omit<ComponentProps<'div'>, 'title'> {
  form?: FormHandle | undefined
  title?: ReactNode
  label?: ((name: string) => string | undefined) | undefined
}
declare function ErrorSummary({ form: given, title, label, children, ...props }: ErrorSummaryProps): ReactNode
interface FieldErrorProps extends Omit<ComponentProps<'span'>, 'children'> {
  field: Pick<FieldBase, 'errors' | 'errorProps'>
}
declare function FieldError({ field, ...props }: FieldErrorProps): ReactNode
interface FormProps extends Omit<ComponentProps<'form'>, 'action' | 'method'> {
  form: FormHandle
}
declare function Form({ form, children, onSubmit, ref, ...props }: FormProps): ReactNode
interface Validator {
  readonly '~check': (formData: FormData, form: ValidatorContext) => Promise<Errors>
  readonly '~secrets': () => string[]
}
interface ValidatorContext {
  messages: Partial<Messages> | undefined
  steps: readonly (readonly string[])[] | undefined
}
interface UseFormOptions<TInput = unknown, TData = unknown> {
  defaultValue?: DefaultValue<TInput> | undefined
  rules?: Rules | undefined
  validate?: Validator | undefined
  validateOn?: 'submit' | 'blur' | 'change' | undefined
  onSuccess?: ((data: TData) => void) | undefined
  resetOnSuccess?: boolean | undefined
  warnOnLeave?: boolean | undefined
  draft?: string | undefined
  maxBytes?: number | undefined
  messages?: Partial<Messages> | undefined
  timeZone?: string | undefined
  id?: string | undefined
}
interface LiveValue {
  value: string
  values: string[]
  checked: boolean
}
declare function useValue(field: ValueField<string | string[]>): LiveValue
interface Control extends LiveValue {
  change(value: string | boolean | string[]): void
  ready: boolean
  native: {
    ref: (element: HTMLInputElement | HTMLSelectElement | HTMLTextAreaElement | null) => void
    id: string | undefined
    hidden: boolean
  }
  props: Pick<ControlProps, 'aria-invalid' | 'aria-describedby'> & {
    id: string | undefined
    hidden: boolean
    onBlur(): void
  }
}
declare function useControl(field: ValueField<string | string[]>): Control
declare function useField<TValue = unknown>(name: string): Field<TValue>
declare function useForm<TInput, TData>(
  action: BoundAction<TInput, TData>,
  options?: NoInfer<UseFormOptions<TInput, TData>>,
): {
  form: FormHandle<TData>
  fields: Fields<TInput>
}
declare function useQueryForm<TData, TInput>(
  result: QueryResult<TData, TInput>,
  options?: Pick<UseFormOptions, 'id' | 'rules' | 'messages' | 'timeZone'>,
): {
  form: FormHandle<TData>
  fields: Fields<TInput>
}

type index_d$4_AnyField = AnyField
type index_d$4_Control = Control
type index_d$4_DefaultValue<TValue> = DefaultValue<TValue>
declare const index_d$4_ErrorSummary: typeof ErrorSummary
type index_d$4_ErrorSummaryProps = ErrorSummaryProps
type index_d$4_Field<TValue = string> = Field<TValue>
declare const index_d$4_FieldError: typeof FieldError
type index_d$4_FieldErrorProps = FieldErrorProps
type index_d$4_Fields<TValue> = Fields<TValue>
type index_d$4_FieldsOf<TAction> = FieldsOf<TAction>
declare const index_d$4_Form: typeof Form
type index_d$4_FormHandle<TData = unknown> = FormHandle<TData>
type index_d$4_FormProps = FormProps
type index_d$4_LiveValue = LiveValue
type index_d$4_Row<TValue = unknown> = Row<TValue>
type index_d$4_UseFormOptions<TInput = unknown, TData = unknown> = UseFormOptions<TInput, TData>
declare const index_d$4_useControl: typeof useControl
declare const index_d$4_useField: typeof useField
declare const index_d$4_useForm: typeof useForm
declare const index_d$4_useQueryForm: typeof useQueryForm
declare const index_d$4_useValue: typeof useValue
declare namespace index_d$4 {
  export type {
    index_d$4_AnyField as AnyField,
    index_d$4_Control as Control,
    index_d$4_DefaultValue as DefaultValue,
    index_d$4_ErrorSummaryProps as ErrorSummaryProps,
    index_d$4_Field as Field,
    index_d$4_FieldErrorProps as FieldErrorProps,
    index_d$4_Fields as Fields,
    index_d$4_FieldsOf as FieldsOf,
    index_d$4_FormHandle as FormHandle,
    index_d$4_FormProps as FormProps,
    index_d$4_LiveValue as LiveValue,
    index_d$4_Row as Row,
    index_d$4_UseFormOptions as UseFormOptions,
  }
  export {
    index_d$4_ErrorSummary as ErrorSummary,
    index_d$4_FieldError as FieldError,
    index_d$4_Form as Form,
    index_d$4_useControl as useControl,
    index_d$4_useField as useField,
    index_d$4_useForm as useForm,
    index_d$4_useQueryForm as useQueryForm,
    index_d$4_useValue as useValue,
  }
}
interface ValidatorOptions {
  locale?: string | undefined
  timeZone?: string | undefined
  messages?: Partial<Messages> | undefined
  limits?: Partial<Limits> | undefined
}
declare function validator(schema: $ZodType, options?: ValidatorOptions): Validator

type index_d$3_Validator = Validator
type index_d$3_ValidatorOptions = ValidatorOptions
declare const index_d$3_validator: typeof validator
declare namespace index_d$3 {
  export type { index_d$3_Validator as Validator, index_d$3_ValidatorOptions as ValidatorOptions }
  export { index_d$3_validator as validator }
}

declare const SOURCES: readonly ['params', 'query', 'headers', 'cookies', 'json', 'form']
type SourceName = (typeof SOURCES)[number]
type JsonSchema = object
type SourceSchema = $ZodType | JsonSchema | undefined
type Method = 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS'
type Methods = readonly Method[] | 'all' | undefined
interface Sources<TParams, TQuery, THeaders, TCookies, TJson, TForm, TMethods> {
  params?: TParams
  query?: TQuery
  headers?: THeaders
  cookies?: TCookies
  json?: TJson
  form?: TForm
  methods?: TMethods
}
type Parsed<TParams, TQuery, THeaders, TCookies, TJson, TForm, TMethods> = {
  params: TParams extends undefined ? RawParams : DataOf<TParams>
  query: DataOf<TQuery>
  headers: DataOf<THeaders>
  cookies: DataOf<TCookies>
} & (
  | Body$1<TJson, TForm>
  | (TMethods extends 'all'
      ? never
      : {
          isFormMode: false
          json: undefined
          form: undefined
        })
)
type RawParams = Record<string, string | string[] | undefined>
type Body$1<TJson, TForm> = undefined extends TJson | TForm
  ? {
      isFormMode: true
      json: DataOf<TJson>
      form: DataOf<TForm>
    }
  :
      | {
          isFormMode: true
          json: DataOf<TJson>
          form: undefined
        }
      | {
          isFormMode: true
          json: undefined
          form: DataOf<TForm>
        }
type DataOf<TSchema> = TSchema extends $ZodType
  ? output<TSchema>
  : TSchema extends undefined
    ? undefined
    : TSchema extends {
          type: 'object'
        }
      ? Record<string, unknown>
      : unknown
declare function jsonSchema<TData = unknown>(document: JsonSchema): z.ZodType<TData, TData>
interface ProblemDetails {
  title: string
  status: number
  detail?: string
  errors: Partial<Record<SourceName | 'request', FieldErrors>>
}
type RouteFail<TName extends string = string> = (errors: ErrorInput<TName>, init?: FailInit) => Failure
interface FailInit {
  status?: number | undefined
  headers?: HeadersInit | undefined
}
type RouteMiddleware<TCtx = Record<never, never>, TAdded extends object = Record<never, never>> = (
  call: RouteMiddlewareCall<TCtx>,
) => MaybePromise<Passed<TAdded> | Failure>
interface RouteMiddlewareCall<TCtx> {
  ctx: TCtx
  next: <TAdded extends object = Record<never, never>>(added?: TAdded) => Promise<Passed<TAdded>>
  fail: RouteFail
  request: Request
  intent: 'submit'
  readonly '~call': CallDetails & {
    body: () => Promise<Uint8Array<ArrayBuffer>>
  }
}
interface Passed<TAdded> extends Response {
  readonly '~added'?: TAdded
  clone(unused?: never): Response
}
interface OpenApiOptions {
  info: {
    title: string
    version: string
    [key: string]: unknown
  }
  routes: Record<string, object>
  components?: Record<string, object> | undefined
  [key: string]: unknown
}
interface OpenApiDocument {
  openapi: string
  info: OpenApiOptions['info']
  paths: Record<string, Record<string, Record<string, unknown>>>
  components: Record<string, object>
  [key: string]: unknown
}
declare function openApi(options: OpenApiOptions): OpenApiDocument
interface RequestOptions<TCtx = Record<never, never>> extends Omit<ParseOptions<TCtx>, 'steps'> {
  maxBytes?: number | undefined
  trustedOrigins?: readonly string[] | undefined
  csrf?: boolean | undefined
}
interface RouteOptions<TCtx = Record<never, never>> extends RequestOptions<TCtx> {
  onInvalid?: ((problem: ProblemDetails, call: HookCall<TCtx>) => unknown) | undefined
  onError?: ((error: unknown, call: HookCall<Partial<TCtx>>) => unknown) | undefined
}
interface HookCall<TCtx> {
  ctx: TCtx
  fail: RouteFail
  request: Request
}
interface OwnOptions<TResponds = $ZodType | undefined> {
  responds?: TResponds
  status?: number | undefined
  operation?: Record<string, unknown> | undefined
}
interface RouteContext {
  params: Promise<unknown>
}
type RequestResult<TData> =
  | {
      status: 'success'
      data: TData
    }
  | {
      status: 'error'
      errors: ProblemDetails['errors']
      problem: ProblemDetails
      response: Response
    }
declare function parseRequest<
  const TParams extends SourceSchema = undefined,
  const TQuery extends SourceSchema = undefined,
  const THeaders extends SourceSchema = undefined,
  const TCookies extends SourceSchema = undefined,
  const TJson extends SourceSchema = undefined,
  const TForm extends SourceSchema = undefined,
  TMethods extends Methods = undefined,
>(
  sources: Sources<TParams, TQuery, THeaders, TCookies, TJson, TForm, TMethods> & RequestOptions,
  request: Request,
  context?: RouteContext,
): Promise<RequestResult<Parsed<TParams, TQuery, THeaders, TCookies, TJson, TForm, TMethods>>>
interface RouteHandler {
  (request: Request): Promise<Response>
  (
    request: Request,
    context: {
      params: Promise<Record<string, string | string[] | undefined>>
    },
  ): Promise<Response>
}
interface WithRoute<TCtx extends object = Record<never, never>> {
  <
    const TParams extends SourceSchema = undefined,
    const TQuery extends SourceSchema = undefined,
    const THeaders extends SourceSchema = undefined,
    const TCookies extends SourceSchema = undefined,
    const TJson extends SourceSchema = undefined,
    const TForm extends SourceSchema = undefined,
    TMethods extends Methods = undefined,
    TResponds extends $ZodType | undefined = undefined,
  >(
    config: Sources<TParams, TQuery, THeaders, TCookies, TJson, TForm, TMethods> &
      OwnOptions<TResponds> &
      RouteOptions<TCtx>,
    handler: (
      input: Parsed<TParams, TQuery, THeaders, TCookies, TJson, TForm, TMethods> & HandlerCall<TCtx>,
    ) => Returned<NoInfer<TResponds>>,
  ): RouteHandler
  extend(
    options: RouteOptions<TCtx> & {
      methods?: readonly Method[]
    },
  ): WithRoute<TCtx>
  use<TAdded extends object = Record<never, never>>(
    middleware: RouteMiddleware<TCtx, TAdded>,
  ): WithRoute<Extended<TCtx, TAdded>>
}
interface HandlerCall<TCtx> {
  ctx: TCtx
  fail: RouteFail
  request: Request
}
type Returned<TResponds> = TResponds extends $ZodType
  ? MaybePromise<input<TResponds> | Response | Failure | FormError>
  : unknown
declare const withRoute: WithRoute

type index_d$2_JsonSchema = JsonSchema
type index_d$2_OpenApiDocument = OpenApiDocument
type index_d$2_OpenApiOptions = OpenApiOptions
type index_d$2_ProblemDetails = ProblemDetails
type index_d$2_RequestResult<TData> = RequestResult<TData>
type index_d$2_RouteFail<TName extends string = string> = RouteFail<TName>
type index_d$2_RouteHandler = RouteHandler
type index_d$2_RouteMiddleware<
  TCtx = Record<never, never>,
  TAdded extends object = Record<never, never>,
> = RouteMiddleware<TCtx, TAdded>
type index_d$2_RouteOptions<TCtx = Record<never, never>> = RouteOptions<TCtx>
type index_d$2_WithRoute<TCtx extends object = Record<never, never>> = WithRoute<TCtx>
declare const index_d$2_jsonSchema: typeof jsonSchema
declare const index_d$2_openApi: typeof openApi
declare const index_d$2_parseRequest: typeof parseRequest
declare const index_d$2_withRoute: typeof withRoute
declare namespace index_d$2 {
  export type {
    index_d$2_JsonSchema as JsonSchema,
    index_d$2_OpenApiDocument as OpenApiDocument,
    index_d$2_OpenApiOptions as OpenApiOptions,
    index_d$2_ProblemDetails as ProblemDetails,
    index_d$2_RequestResult as RequestResult,
    index_d$2_RouteFail as RouteFail,
    index_d$2_RouteHandler as RouteHandler,
    index_d$2_RouteMiddleware as RouteMiddleware,
    index_d$2_RouteOptions as RouteOptions,
    index_d$2_WithRoute as WithRoute,
  }
  export {
    index_d$2_jsonSchema as jsonSchema,
    index_d$2_openApi as openApi,
    index_d$2_parseRequest as parseRequest,
    index_d$2_withRoute as withRoute,
  }
}
interface Store {
  readonly '~outcomes': Outcomes
  readonly '~limiter': (library: LimiterLibrary, budget: Budget) => Limiter
  readonly '~backend': object
}
interface Outcomes {
  claim(key: string, claim: string, ms: number): Promise<string | undefined>
  renew(key: string, claim: string, ms: number): Promise<void>
  finish(key: string, record: string, ms: number): Promise<void>
  release(key: string, claim: string): Promise<void>
}
interface Budget {
  points: number
  duration: number
  keyPrefix: string
}
interface Limiter {
  consume(key: string): Promise<unknown>
}
interface LimiterLibrary {
  RateLimiterMemory: new (
    options: Budget,
  ) => Limiter & {
    delete(key: string): Promise<unknown>
  }
  RateLimiterRedis: new (
    options: Budget & {
      storeClient: object
      useRedisPackage: boolean
    },
  ) => Limiter
}
type Guard<TCtx> = <TResult, TRefusal>(call: GuardCall<TCtx, TResult, TRefusal>) => Promise<TResult | TRefusal>
interface GuardCall<TCtx = unknown, TResult = unknown, TRefusal = unknown> {
  ctx: TCtx
  next: () => Promise<TResult>
  fail: (
    message: string,
    init?: {
      status: number
      headers?: Record<string, string>
    },
  ) => TRefusal
  intent: 'submit' | 'edit' | 'validate'
  readonly formData?: FormData
  readonly request?: Request
  readonly '~call': CallDetails & {
    body?: () => Promise<Uint8Array>
  }
}
interface GuardOptions<TCtx> {
  key: (call: { ctx: TCtx }) => MaybePromise<string | number>
  store?: Store | undefined
}
interface OnceOptions<TCtx> extends GuardOptions<TCtx> {
  seconds?: number | undefined
}
declare function once<TCtx = Record<never, never>>(options: OnceOptions<TCtx>): Guard<TCtx>
interface RateLimitOptions<TCtx> extends GuardOptions<TCtx> {
  limit: number
  seconds: number
  editLimit?: number | undefined
  name?: string | undefined
}
declare function rateLimit<TCtx = Record<never, never>>(options: RateLimitOptions<TCtx>): Guard<TCtx>
interface RedisClient {
  eval(script: string, ...rest: never[]): Promise<unknown>
}
interface RedisStoreOptions {
  prefix?: string
  timeoutMs?: number
}
declare function redisStore(client: RedisClient, options?: RedisStoreOptions): Store

type index_d$1_Guard<TCtx> = Guard<TCtx>
type index_d$1_OnceOptions<TCtx> = OnceOptions<TCtx>
type index_d$1_RateLimitOptions<TCtx> = RateLimitOptions<TCtx>
type index_d$1_Store = Store
declare const index_d$1_once: typeof once
declare const index_d$1_rateLimit: typeof rateLimit
declare const index_d$1_redisStore: typeof redisStore
declare namespace index_d$1 {
  export type {
    index_d$1_Guard as Guard,
    index_d$1_OnceOptions as OnceOptions,
    index_d$1_RateLimitOptions as RateLimitOptions,
    index_d$1_Store as Store,
  }
  export { index_d$1_once as once, index_d$1_rateLimit as rateLimit, index_d$1_redisStore as redisStore }
}
declare const de: Messages

declare const de_d_de: typeof de
declare namespace de_d {
  export { de_d_de as de }
}
declare const es: Messages

declare const es_d_es: typeof es
declare namespace es_d {
  export { es_d_es as es }
}
declare const fr: Messages

declare const fr_d_fr: typeof fr
declare namespace fr_d {
  export { fr_d_fr as fr }
}
declare const ja: Messages

declare const ja_d_ja: typeof ja
declare namespace ja_d {
  export { ja_d_ja as ja }
}
declare const pt: Messages

declare const pt_d_pt: typeof pt
declare namespace pt_d {
  export { pt_d_pt as pt }
}
declare const zh: Messages

declare const zh_d_zh: typeof zh
declare namespace zh_d {
  export { zh_d_zh as zh }
}
declare function toFormData(data: object): FormData
declare function submit<TInput, TData>(
  action: BoundAction<TInput, TData>,
  data: NoInfer<Sendable<TInput>> | FormData,
): Promise<FormResult<TData>>

declare const index_d_submit: typeof submit
declare const index_d_toFormData: typeof toFormData
declare namespace index_d {
  export { index_d_submit as submit, index_d_toFormData as toFormData }
}

type Body<TArgs> = (args: TArgs, testInfo: TestInfo) => Promise<void> | void
interface DeclareScenario<TArgs> {
  (title: string, body: Body<TArgs>): void
  (title: string, details: TestDetails, body: Body<TArgs>): void
}
type FormTest<TTest extends object, TWorker extends object> = {
  withJavaScript: DeclareScenario<TTest & TWorker>
  withoutJavaScript: DeclareScenario<TTest & TWorker>
  extend<TMoreTest extends object, TMoreWorker extends object = object>(
    fixtures: Fixtures<TMoreTest, TMoreWorker, TTest, TWorker>,
  ): FormTest<TTest & TMoreTest, TWorker & TMoreWorker>
} & TestType<TTest, TWorker>

type Expected = string | RegExp | undefined
declare function toHaveFieldError(
  this: ExpectMatcherState,
  locator: Locator,
  expected?: Expected,
  {
    timeout,
  }?: {
    timeout?: number
  },
): Promise<MatcherReturnType>
declare function waitForHydration(
  page: Page,
  {
    timeout,
  }?: {
    timeout?: number
  },
): Promise<void>

interface Options {
  waitForHydration: boolean
}
declare const test: FormTest<
  _playwright_test.PlaywrightTestArgs & _playwright_test.PlaywrightTestOptions & Options,
  _playwright_test.PlaywrightWorkerArgs & _playwright_test.PlaywrightWorkerOptions
>
declare const expect: _playwright_test.Expect<{
  toHaveFieldError: typeof toHaveFieldError
}>

declare const playwright_d_expect: typeof expect
declare const playwright_d_test: typeof test
declare const playwright_d_waitForHydration: typeof waitForHydration
declare namespace playwright_d {
  export { playwright_d_expect as expect, playwright_d_test as test, playwright_d_waitForHydration as waitForHydration }
}

export {
  de_d as withform_messages_de,
  es_d as withform_messages_es,
  fr_d as withform_messages_fr,
  index_d as withform_testing,
  index_d$1 as withform_guards,
  index_d$2 as withform_route,
  index_d$3 as withform_validate,
  index_d$4 as withform_react,
  index_d$5 as withform_fields,
  index_d$6 as withform,
  ja_d as withform_messages_ja,
  playwright_d as withform_playwright,
  pt_d as withform_messages_pt,
  zh_d as withform_messages_zh,
}
