import { type ReactNode, useSyncExternalStore } from 'react'
import { changesBetween, toJson, toValue } from '../../core/index.js'
import type { FormHandle } from '../fields/form-handle.js'
import { secretFilter } from '../secrets.js'
import { isPending } from '../state/state.js'
import { nameOf } from '../state/tree.js'
import type { Store } from '../store.js'
import type { OwnForm } from './context.js'

/**
 * In development, a panel with a form's values, errors, dirty fields and last result, without secrets. In production
 * it is nothing, and the build drops its code.
 *
 * @example
 * <FormDebug form={form} />
 */
export const FormDebug: (props: { form: FormHandle }) => ReactNode =
  process.env.NODE_ENV === 'production' ? () => null : Panel

function Panel({ form }: { form: FormHandle }): ReactNode {
  const { store } = (form as OwnForm)['~root']['~control'].scope
  const text = useSyncExternalStore(
    store.subscribe,
    // Until the form is on the page, nothing says which inputs are passwords.
    () => (store.inputs ? JSON.stringify(report(store), null, 2) : ''),
    () => '',
  )
  return (
    <details open>
      <summary>Form state</summary>
      <pre>{text}</pre>
    </details>
  )
}

function report(store: Store): object {
  const { state } = store
  const withoutSecrets = secretFilter(store)
  const errors = [...state.errors].map(([key, { messages }]) => [nameOf(state.values, key), messages])
  return {
    values: toValue(withoutSecrets(state.values)),
    dirty: changesBetween(state.base, state.values).map(([name]) => name),
    fieldErrors: Object.fromEntries(errors),
    formErrors: state.formErrors,
    pending: isPending(state),
    result: { status: state.status, action: state.answer?.action, data: toJson(withoutSecrets(state.answer?.data)) },
  }
}
