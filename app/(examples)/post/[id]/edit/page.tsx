import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { findPost } from '../../../../_models/posts'
import { PostForm } from '../../form'

export const metadata: Metadata = { title: 'Post editor' }

export default async function Page({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { id } = await params
  return <PostForm post={(await findPost(id)) ?? { id }} />
}
