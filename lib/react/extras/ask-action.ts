import { type FormResult, INTENT_FIELD, isFormResult } from '../../core/index.js'
import { notesOf } from '../state/posted.js'
import type { Store } from '../store.js'
import { formDataOf } from '../submit/entries.js'
import type { Sender } from '../submit/sender.js'
import { sizeError } from '../submit/size.js'

/** Asks the action for a verdict only: it runs its middleware and its schema, never its handler. Files stay behind. */
export async function askAction(store: Store, { host }: Sender): Promise<FormResult | undefined> {
  if (!store.inputs) return undefined
  const formData = new FormData()
  for (const [name, value] of formDataOf(store, store.inputs.form, { id: '', merge: undefined })) {
    if (typeof value === 'string') formData.append(name, value)
  }
  formData.set(INTENT_FIELD, '{"type":"validate"}')
  if (sizeError(formData, store.options)) return undefined
  const result = await host.action(undefined, formData).catch(() => undefined)
  if (!isFormResult(result)) return undefined
  const { secrets = store.secrets, redirect } = notesOf(result)
  store.secrets = secrets
  return redirect ? undefined : result
}
