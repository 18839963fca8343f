import { notFound, redirect } from 'next/navigation'
import { withRoute } from 'withform/route'
import { z } from 'zod'

export const POST = withRoute({ query: z.object({ by: z.enum(['redirect', 'notFound', 'return']) }) }, ({ query }) => {
  if (query.by === 'redirect') redirect('/')
  if (query.by === 'notFound') notFound()
})
