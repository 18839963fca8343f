import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { Flash } from 'withform/flash'
import { findPost } from '../../../_models/posts'
import styles from '../post.module.css'

export const metadata: Metadata = { title: 'Post' }

export default async function Page({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const post = await findPost((await params).id)
  if (!post?.publishedAt) notFound()
  return (
    <article className={styles.sheet}>
      <Flash className="success" />
      <h1>{post.title}</h1>
      <p className={styles.text}>{post.body}</p>
      <footer className="buttons">
        <a href={`/post/${post.id}/edit`}>Edit this post</a>
        <a href="/post">Write another</a>
      </footer>
    </article>
  )
}
