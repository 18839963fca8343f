import { type ComponentProps, type ReactNode, useCallback, useImperativeHandle, useRef } from 'react'
import type { FormHandle } from '../fields/form-handle.js'
import { FormContext, type OwnForm } from './context.js'
import { PageField } from './hidden.js'

/**
 * The props of `Form`: `form`, and any that a `<form>` takes but its `action`.
 *
 * @example
 * const Card = (props: FormProps) => <Form className="card" {...props} />
 */
export interface FormProps extends Omit<ComponentProps<'form'>, 'action' | 'method'> {
  /** From `useForm` or `useQueryForm`. */
  form: FormHandle
}

/**
 * A `<form>` made of `form.props` and `form.hidden`, and the context for `useField`. An `onSubmit` of your own runs
 * first, and can stop the submit with `preventDefault()`.
 *
 * @example
 * <Form form={form} className="stack">
 *   <input {...fields.title.input()} />
 *   <button>Save</button>
 * </Form>
 */
export function Form({ form, children, onSubmit, ref, ...props }: FormProps): ReactNode {
  if (!form?.props) throw new TypeError('<Form> needs the form that useForm gives: <Form form={form}>.')
  const attach = form.props.ref as (element: HTMLFormElement) => () => void
  const element = useRef<HTMLFormElement>(null)
  // Apart from the author's `ref`, which may be a new function on each render.
  const attachBoth = useCallback(
    (node: HTMLFormElement) => {
      element.current = node
      return attach(node)
    },
    [attach],
  )
  useImperativeHandle(ref, () => element.current as HTMLFormElement, [])
  return (
    <FormContext value={form as OwnForm}>
      <form
        {...form.props}
        {...props}
        ref={attachBoth}
        onSubmit={(event) => {
          onSubmit?.(event)
          form.props.onSubmit?.(event)
        }}
      >
        {form.hidden}
        {children}
        <PageField page={(form as OwnForm)['~page']} />
      </form>
    </FormContext>
  )
}
