import { useState } from 'react'
import { buttons, cell } from './markup.jsx'
import { COLUMNS, NEW_ROW, schema, typeOf } from './order.js'

let known

/** No contender: React alone draws the same markup. It reads no input, and knows the errors beforehand. */
export function Floor({ order }) {
  const [rows, setRows] = useState(order.rows)
  const [errors, setErrors] = useState(new Map())
  const submit = (event) => {
    event.preventDefault()
    known ??= new Map(schema.safeParse(order).error.issues.map(({ path, message }) => [path.join(), message]))
    setErrors(known)
  }
  return (
    <form noValidate onSubmit={submit}>
      <input type="text" id="title" name="title" defaultValue={order.title} />
      {rows.map((row, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: rows are only ever added at the end
        <div key={index}>
          {COLUMNS.map((column) => {
            const props = { type: typeOf(column), name: `rows[${index}].${column}`, defaultValue: row[column] }
            return cell(column, props, errors.get(`rows,${index},${column}`))
          })}
        </div>
      ))}
      {buttons(() => setRows([...rows, NEW_ROW]))}
    </form>
  )
}
