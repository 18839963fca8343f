import { withRoute } from 'withform/route'
import { order } from '../schema'

export const runtime = 'edge'

export const POST = withRoute(
  { query: { type: 'object', properties: { page: { type: 'integer', minimum: 1 } } }, json: order, form: order },
  async ({ query, json, form }) => ({
    ...query,
    ...(json ?? form),
    receipt: await form?.receipt?.text(),
    runtime: process.env.NEXT_RUNTIME,
  }),
)
