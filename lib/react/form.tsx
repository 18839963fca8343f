import { type ComponentProps, type ReactNode, useCallback } from 'react'
import type { FormHandle } from './form-handle.js'
import { FormContext, type OwnForm, PageField } from './hidden.js'

/**
 * The props of `Form`: `form`, and any that a `<form>` takes but its `action`.
 *
 * @example
 * const Card = (props: FormProps) => <Form className="card" {...props} />
 */
export interface FormProps extends Omit<ComponentProps<'form'>, 'action' | 'method'> {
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
  const attachBoth = useCallback(
    (element: HTMLFormElement) => {
      const give = (value: HTMLFormElement | null): unknown =>
        typeof ref === 'function' ? ref(value) : ref && Object.assign(ref, { current: value })
      const detach = attach(element)
      const undo = give(element)
      return () => {
        detach()
        if (typeof undo === 'function') undo()
        else give(null)
      }
    },
    [attach, ref],
  )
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
