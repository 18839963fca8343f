import type { ComponentProps, ReactNode } from 'react'
import type { ButtonProps } from './field-types.js'

/**
 * The `form` that `useForm` gives.
 *
 * @example
 * function SaveButton({ form }: { form: FormHandle }) {
 *   return <button disabled={form.pending}>Save</button>
 * }
 */
export interface FormHandle<TData = unknown> {
  readonly id: string
  /** `idle` until the first answer, and after `reset()`. */
  readonly status: 'idle' | 'success' | 'error' | 'editing'
  readonly pending: boolean
  /** What the handler returned, while `status` is `success`. */
  readonly data: TData | undefined
  /** The form's own errors, and those whose name has no input on the page. */
  readonly errors: readonly string[]
  /** After a failed submit: each field with an error that still stands, and the id of the element to link to. */
  readonly problems: readonly { name: string; id: string; label: string | undefined; errors: readonly string[] }[]
  /** Whether anything differs from the defaults. */
  readonly dirty: boolean
  /** Shows the defaults again, and clears errors and the draft. */
  reset(): void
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
