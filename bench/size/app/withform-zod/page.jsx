'use client'
import { validator } from 'withform/validate'
import { schema } from '../schema.js'
import Withform from '../withform/page.jsx'

const validate = validator(schema)

export default function Page() {
  return <Withform validate={validate} />
}
