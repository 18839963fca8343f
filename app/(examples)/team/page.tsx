import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { listMembers } from '../../_models/members'
import { Team } from './table'

export const metadata: Metadata = { title: 'Team' }

export default async function Page({ searchParams }: { searchParams: Promise<{ edit?: string }> }): Promise<ReactNode> {
  const { edit } = await searchParams
  return <Team members={await listMembers()} linkedId={Number(edit)} />
}
