import type { ReactNode } from 'react'
import { describe } from 'withform'
import { BasicForm, type Settings } from './form'
import { basic } from './schema'

export default async function Page({ searchParams }: { searchParams: Promise<Settings> }): Promise<ReactNode> {
  const settings = await searchParams
  return <BasicForm {...settings} rules={settings.rules && describe(basic)} />
}
