import { parseQuery } from 'withform'
import * as z from 'zod'
import { Search } from './search'

const query = z.object({ words: z.string().optional() })

export default async function Page({ searchParams }: { searchParams: Promise<Record<string, string>> }) {
  return <Search result={await parseQuery(query, searchParams)} />
}
