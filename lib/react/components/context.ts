import { createContext } from 'react'
import type { OwnField } from '../fields/field.js'
import type { FormHandle } from '../fields/form-handle.js'

/** A form as the library's own hooks and components see it. */
export interface OwnForm extends FormHandle {
  readonly '~root': OwnField
  /** Spells the hook's hidden field from what has been rendered so far. A GET form has none. */
  readonly '~page': ((partial: boolean) => string) | undefined
  /** The fields that the schema has given this message, and whose inputs are not on the page. */
  '~fieldsOffPage'(message: string): { name: string; label: string | undefined }[]
  readonly '~title': (count: number) => string
}

export const FormContext = createContext<OwnForm | undefined>(undefined)
