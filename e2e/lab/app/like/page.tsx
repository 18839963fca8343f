'use client'
import type { ReactNode } from 'react'
import { useAction } from 'withform/react'
import { like } from './actions'

export default function Page(): ReactNode {
  const { run, pending, status, data, formErrors } = useAction(like)

  async function likePost(post: string): Promise<void> {
    const result = await run({ post, at: new Date('2030-06-01') })
    sessionStorage.setItem('resolved', result.status)
  }

  return (
    <>
      <h1>Like</h1>
      {['public', 'private', 'moved', 'gone'].map((post) => (
        <button key={post} type="button" onClick={() => likePost(post)}>
          {post}
        </button>
      ))}
      <p data-testid="state">{pending ? 'pending' : [status, data, ...formErrors].join(' ')}</p>
    </>
  )
}
