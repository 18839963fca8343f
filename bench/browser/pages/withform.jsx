import { withForm } from 'withform'
import { FieldError, Form, useForm } from 'withform/react'
import { validator } from 'withform/validate'
import { AUTOSAVE_MS, COLUMNS, NEW_ROW, schema, typeOf } from './order.js'
import { standIn } from './stand-in.js'

const action = standIn(withForm(schema, async () => undefined))
const check = validator(schema)

export const WithformWithZod = ({ order }) => <Withform order={order} validate={check} />

export const WithformWithAutosave = ({ order }) => <Withform order={order} autosave={AUTOSAVE_MS} />

export function Withform({ order, validate, autosave }) {
  const { form, fields } = useForm(action, { defaultValue: order, validate, autosave })
  window.code = { setTitle: fields.title.set, setRows: fields.rows.set }
  return (
    <Form form={form}>
      <input {...fields.title.input('text')} />
      {fields.rows.rows.map((row) => (
        <div key={row.key}>
          {COLUMNS.map((column) => (
            <div key={column}>
              <input {...row.fields[column].input(typeOf(column))} />
              <FieldError field={row.fields[column]} />
            </div>
          ))}
        </div>
      ))}
      <button id="add" {...fields.rows.add(NEW_ROW)}>
        Add
      </button>
      <button id="save" type="submit">
        Save
      </button>
    </Form>
  )
}
