import { randomUUID } from 'node:crypto'
import { redirect } from 'next/navigation'

/** A new post has its address before it has any text, so that each save goes to the same row. */
export default function Page(): never {
  redirect(`/post/${randomUUID()}/edit`)
}
