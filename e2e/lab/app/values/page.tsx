import { cookies } from 'next/headers'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { saveMember } from './actions'
import { MemberForm } from './form'
import { findMember } from './records'

interface Query {
  key: string
  who?: string
  noId?: string
  draft?: string
  validateOn?: 'blur' | 'change'
}

export default async function Page({ searchParams }: { searchParams: Promise<Query> }): Promise<ReactNode> {
  const query = await searchParams
  const { key, who = 'Ann', noId, draft, validateOn } = query
  const { id, ...member } = findMember(key, who)
  return (
    <>
      <h1>
        {who}, version {member.version}
      </h1>
      <Link href={{ query: { ...query, who: 'Bob' } }}>Bob</Link> <Link href="/done">Away</Link>
      <MemberForm
        action={saveMember.bind(null, key, who)}
        member={noId ? member : { id, ...member }}
        options={{ draft, validateOn }}
      />
      <p data-testid="previewed">{(await cookies()).get('previewed')?.value}</p>
    </>
  )
}
