import { parseSubmission, report, useForm } from '@conform-to/react/future'
import { coerceFormValue } from '@conform-to/zod/v4/future'
import { useActionState } from 'react'
import { buttons, cell } from './markup.jsx'
import { COLUMNS, NEW_ROW, schema, typeOf } from './order.js'
import { standIn } from './stand-in.js'

const coerced = coerceFormValue(schema)
const action = standIn(async (_, formData) => {
  const submission = parseSubmission(formData)
  return report(submission, { error: { issues: coerced.safeParse(submission.payload).error.issues } })
})

export function Conform({ order }) {
  const [lastResult, post] = useActionState(action, null)
  return draw(useForm({ lastResult, defaultValue: order }), post)
}

export function ConformWithZod({ order }) {
  const [lastResult, post] = useActionState(action, null)
  return draw(useForm(coerced, { lastResult, defaultValue: order }), post)
}

function draw({ form, fields, intent }, post) {
  return (
    <form {...form.props} action={post}>
      <input type="text" id={fields.title.id} name={fields.title.name} defaultValue={fields.title.defaultValue} />
      {fields.rows.getFieldList().map((row) => {
        const columns = row.getFieldset()
        return (
          <div key={row.key}>
            {COLUMNS.map((column) => {
              const { id, name, defaultValue, errors } = columns[column]
              return cell(column, { type: typeOf(column), id, name, defaultValue }, errors?.[0])
            })}
          </div>
        )
      })}
      {buttons(() => intent.insert({ name: fields.rows.name, defaultValue: NEW_ROW }))}
    </form>
  )
}
