import type { ReactNode } from 'react'
import { describe } from 'withform'
import { OptionalCover, Records, ReportForm } from './form'
import { report, uploads } from './uploads'

export default async function Page(props: { searchParams: Promise<Record<string, string>> }): Promise<ReactNode> {
  const { rules, steps, optional, records, autosave, cover = '' } = await props.searchParams
  if (optional) return <OptionalCover />
  if (records) return <Records autosave={autosave ? Number(autosave) : undefined} />
  return (
    <ReportForm rules={rules ? describe(report) : undefined} steps={Boolean(steps)} cover={await uploads.open(cover)} />
  )
}
