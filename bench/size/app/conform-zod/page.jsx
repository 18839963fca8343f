'use client'
import { coerceFormValue } from '@conform-to/zod/v4/future'
import Conform from '../conform/page.jsx'
import { schema } from '../schema.js'

const coerced = coerceFormValue(schema)

export default function Page() {
  return <Conform schema={coerced} />
}
