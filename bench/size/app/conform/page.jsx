'use client'
import { useForm } from '@conform-to/react/future'
import { save } from '../actions.js'
import { NAMES } from '../names.js'

export default function Page({ schema }) {
  const { form, fields } = useForm(...(schema ? [schema, {}] : [{}]))
  return (
    <form {...form.props} action={save}>
      {NAMES.map((name) => (
        <p key={name}>
          <input type="text" name={fields[name].name} />
          {fields[name].errors}
        </p>
      ))}
    </form>
  )
}
