import type { ReactNode } from 'react'
import { describe } from 'withform'
import { ReportForm } from './form'
import { report, uploads } from './uploads'

export default async function Page(props: { searchParams: Promise<Record<string, string>> }): Promise<ReactNode> {
  const { rules, steps, cover = '' } = await props.searchParams
  return (
    <ReportForm rules={rules ? describe(report) : undefined} steps={Boolean(steps)} cover={await uploads.open(cover)} />
  )
}
