'use server'
import { withForm } from 'withform'
import { schema } from './schema.js'

export const save = withForm(schema, () => undefined)
