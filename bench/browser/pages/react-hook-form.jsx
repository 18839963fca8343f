import { zodResolver } from '@hookform/resolvers/zod'
import { useEffect } from 'react'
import { useFieldArray, useForm } from 'react-hook-form'
import { buttons, cell } from './markup.jsx'
import { AUTOSAVE_MS, COLUMNS, NEW_ROW, schema, typeOf } from './order.js'

const resolver = zodResolver(schema)

export const ReactHookFormWithAutosave = ({ order }) => <ReactHookForm order={order} autosave={AUTOSAVE_MS} />

export function ReactHookForm({ order, autosave }) {
  const { register, control, handleSubmit, formState, setValue, subscribe } = useForm({
    resolver,
    defaultValues: order,
  })
  const { fields, append, replace } = useFieldArray({ control, name: 'rows' })
  const { errors } = formState
  window.code = { setTitle: (title) => setValue('title', title, { shouldDirty: true }), setRows: replace }
  useEffect(() => {
    if (!autosave) return
    let timer
    const callback = () => {
      clearTimeout(timer)
      timer = setTimeout(
        handleSubmit(() => undefined),
        autosave,
      )
    }
    return subscribe({ formState: { values: true }, callback })
  }, [autosave, subscribe, handleSubmit])
  return (
    <form noValidate onSubmit={handleSubmit(() => undefined)}>
      <input type="text" {...register('title')} />
      {fields.map((row, index) => (
        <div key={row.id}>
          {COLUMNS.map((column) => {
            const props = register(`rows.${index}.${column}`, { valueAsNumber: column === 'qty' })
            return cell(column, { type: typeOf(column), ...props }, errors.rows?.[index]?.[column]?.message)
          })}
        </div>
      ))}
      {buttons(() => append(NEW_ROW))}
    </form>
  )
}
