import type { ReactNode } from 'react'
import { parseQuery } from 'withform'
import { Filters } from './form'
import { filters } from './schema'

export default async function Page({
  searchParams,
}: {
  searchParams: Promise<Record<string, string>>
}): Promise<ReactNode> {
  return <Filters result={await parseQuery(filters, searchParams)} />
}
