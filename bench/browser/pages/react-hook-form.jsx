import { zodResolver } from '@hookform/resolvers/zod'
import { useFieldArray, useForm } from 'react-hook-form'
import { buttons, cell } from './markup.jsx'
import { COLUMNS, NEW_ROW, schema, typeOf } from './order.js'

const resolver = zodResolver(schema)

export function ReactHookForm({ order }) {
  const { register, control, handleSubmit, formState } = useForm({ resolver, defaultValues: order })
  const { fields, append } = useFieldArray({ control, name: 'rows' })
  const { errors } = formState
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
