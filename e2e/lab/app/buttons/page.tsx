import type { ReactNode } from 'react'
import { saveDraft } from './actions'
import { PostForm } from './form'

export default async function Page(props: { searchParams: Promise<{ ask?: string }> }): Promise<ReactNode> {
  const { ask } = await props.searchParams
  return (
    <>
      <h1>Several buttons</h1>
      <PostForm name="Left" draft={saveDraft.bind(null, 'the left')} asks={Boolean(ask)} />
      <PostForm name="Right" draft={saveDraft.bind(null, 'the right')} asks={false} />
    </>
  )
}
