import type { ComponentProps, ReactNode } from 'react'
import type { FormResult, Values } from '../../core/index.js'
import type { ButtonProps, Settable, Texts } from './field-types.js'

/**
 * The `form` that `useForm` gives.
 *
 * @example
 * function SaveButton({ form }: { form: FormHandle }) {
 *   return <button disabled={form.pending}>Save</button>
 * }
 */
export interface FormHandle<TData = unknown> {
  /** The id of the `<form>`. */
  readonly id: string
  /** `idle` until the first answer, and after `reset()`. */
  readonly status: 'idle' | 'success' | 'error' | 'editing'
  /** A submit is under way. */
  readonly pending: boolean
  /** What the handler returned, while `status` is `success`. */
  readonly data: TData | undefined
  /** The form's own errors, and those whose name has no input on the page. */
  readonly errors: readonly string[]
  /** After a failed submit: each field with an error that still stands, and the id of the element to link to. */
  readonly problems: readonly { name: string; id: string; label: string | undefined; errors: readonly string[] }[]
  /** Whether anything differs from what the form started from or last saved, or a file is on its way. */
  readonly dirty: boolean
  /** Nothing is known to differ. Unlike `!dirty` it is false without JavaScript, so it can disable a Save button. */
  readonly pristine: boolean
  /** The values now, as text, nested like the schema. */
  values(): Values
  /** Sets several fields, as `field.set` does. Those that are left out, at any depth, stay. */
  set(values: object): void
  /** Does what the button with these props would, such as `form.press(row.move(0))`. */
  press(button: ButtonProps | ActionButtonProps): void
  /** Those of the option `actions`. */
  readonly actions: Readonly<Record<string, ActionHandle>>
  /** What came of the option `draft`. */
  readonly draft: {
    /** The form shows a draft that it found when it opened. */
    readonly restored: boolean
    /** The record has changed since that draft was written. */
    readonly stale: boolean
    /** Deletes the draft, and shows the defaults. */
    discard(): void
  }
  /** Whether the person may leave: true if the form is not dirty, or they agree. Ask it before `router.push`. */
  confirmLeave(): boolean
  /** Shows the defaults again, and clears errors and the draft. */
  reset(): void
  /** Submits as Enter would. While a submit is pending, it sends again afterwards if the values have changed. */
  submit(): void
  /** The step on show, counted from 0. */
  readonly step: number
  /** Props for a button that checks this step and goes on. On the last step it submits. */
  next(): ButtonProps
  /** Props for a button that goes a step back, and checks nothing. */
  back(): ButtonProps
  /** Props for an element that sums up the errors. It then takes focus after a failed submit. */
  summaryProps(): { id: string; tabIndex: -1; autoFocus?: boolean }
  /** Props for the `<form>`. */
  readonly props: Pick<
    ComponentProps<'form'>,
    'id' | 'ref' | 'action' | 'method' | 'onSubmit' | 'noValidate' | 'autoComplete'
  > & { 'data-withform'?: '' }
  /** Goes first inside the `<form>`: the button that Enter presses, the hook's own field, and a live region. */
  readonly hidden: ReactNode
}

/** A form whose values and actions have their types. */
export interface FormOf<TData, TInput, TActions> extends Omit<FormHandle<TData>, 'values' | 'set' | 'actions'> {
  /** The values now, as text, nested like the schema. */
  values(): unknown extends TInput ? Values : Texts<TInput>
  /** Sets several fields, as `field.set` does. Those that are left out, at any depth, stay. */
  set(values: Settable<TInput> & object): void
  /** Those of the option `actions`. */
  readonly actions: { readonly [TKey in keyof TActions]: ActionHandle<DataOf<TActions[TKey]>> }
}

type DataOf<TAction> = TAction extends (...args: never) => Promise<FormResult<infer TData>> ? TData : unknown

/** One of a form's `actions`. */
export interface ActionHandle<TData = unknown> {
  /** Props for a button that submits the form to this action. */
  button(): ActionButtonProps
  /** A submit to this action is under way. */
  readonly pending: boolean
  /** What its handler returned, until the form's next answer. */
  readonly data: TData | undefined
}

export interface ActionButtonProps {
  type: 'submit'
  formAction: (formData: FormData) => void
  'data-withform-action': string
}
