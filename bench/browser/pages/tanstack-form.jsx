import { useForm } from '@tanstack/react-form'
import { buttons, cell } from './markup.jsx'
import { COLUMNS, NEW_ROW, schema, typeOf } from './order.js'

export function TanStackForm({ order }) {
  const form = useForm({ defaultValues: order, validators: { onSubmit: schema } })
  const submit = (event) => {
    event.preventDefault()
    form.handleSubmit()
  }
  return (
    <form noValidate onSubmit={submit}>
      <form.Field name="title">{(field) => <input {...inputProps(field, 'text')} />}</form.Field>
      <form.Field name="rows" mode="array">
        {(rows) => (
          <>
            {rows.state.value.map((_, index) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: TanStack Form's guide to arrays keys rows by index
              <div key={index}>
                {COLUMNS.map((column) => (
                  <form.Field key={column} name={`rows[${index}].${column}`}>
                    {(field) => cell(column, inputProps(field, typeOf(column)), field.state.meta.errors[0]?.message)}
                  </form.Field>
                ))}
              </div>
            ))}
            {buttons(() => rows.pushValue(NEW_ROW))}
          </>
        )}
      </form.Field>
    </form>
  )
}

function inputProps(field, type) {
  return {
    type,
    name: field.name,
    value: field.state.value,
    onBlur: field.handleBlur,
    onChange: ({ target }) => field.handleChange(type === 'number' ? target.valueAsNumber : target.value),
  }
}
