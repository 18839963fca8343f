import { childName, toFormData } from '../core/index.js'
import type { Submission } from '../decode/index.js'

/** What middleware and handler see: the entries, and the values that were taken for fields with no input. */
export function formDataOf(input: unknown, { refusal, taken }: Submission): FormData {
  const given = input instanceof FormData ? input : refusal ? new FormData() : toFormData(input as object)
  if (!taken?.length) return given
  const formData = new FormData()
  for (const [name, value] of given) formData.append(name, value)
  for (const [name, data] of taken) append(formData, name, data)
  return formData
}

function append(formData: FormData, name: string, data: unknown): void {
  if (!isContainer(data)) formData.append(name, String(data ?? ''))
  else if (!Array.isArray(data))
    for (const [key, field] of Object.entries(data)) append(formData, childName(name, key), field)
  // Single values share their list's name, as the boxes of a group do.
  else
    for (const [index, row] of data.entries()) append(formData, isContainer(row) ? childName(name, index) : name, row)
}

function isContainer(data: unknown): data is object {
  return typeof data === 'object' && data !== null
}
