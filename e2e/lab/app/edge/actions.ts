'use server'
import { withForm } from 'withform'
import { once } from 'withform/guards'
import { order } from './schema'

export const save = withForm.use(once({ key: () => 'anyone' }))(order, async ({ receipt, ...data }) => ({
  ...data,
  receipt: await receipt?.text(),
  runtime: process.env.NEXT_RUNTIME,
}))
