import { parseQuery } from 'withform'
import * as z from 'zod'
import { Search, Slow } from './search'

export default async function Page({ searchParams }) {
  return (
    <>
      <Search result={await parseQuery(z.object({ q: z.string().optional() }), searchParams)} />
      <Slow />
      <Slow />
    </>
  )
}
