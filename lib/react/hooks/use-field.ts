import { useContext } from 'react'
import { parseName } from '../../core/index.js'
import { FormContext } from '../components/context.js'
import type { Field } from '../fields/field-types.js'

/**
 * The field of this name in the `Form` around the component. Give its type to narrow what it offers.
 *
 * @example
 * function Text({ name }: { name: string }) {
 *   const field = useField<string>(name)
 *   return <input {...field.input()} />
 * }
 */
export function useField<TValue = unknown>(name: string): Field<TValue> {
  const form = useContext(FormContext)
  if (!form) {
    throw new TypeError(
      `useField('${name}') was called outside a <Form>. Render this component inside <Form form={form}>, or pass it the field as a prop.`,
    )
  }
  return parseName(name).reduce((field, key) => field['~child'](key), form['~root']) as unknown as Field<TValue>
}
