'use server'
import { revalidatePath } from 'next/cache'
import { redirect } from 'next/navigation'
import { withForm } from 'withform'
import { flash } from 'withform/flash'
import { z } from 'zod'
import { savePost } from '../../_models/posts'
import { isProof } from './proof'

const title = z.string().trim().max(80)
const body = z.string().trim().max(20_000)

// Whoever has a post's address may edit it. A real app checks the owner, in middleware.
const draft = z.object({ id: z.uuid(), title: title.default(''), body: body.default('') })

export const saveDraft = withForm(draft, async (post) => {
  await savePost(post)
  revalidatePath(`/post/${post.id}/edit`)
})

const finished = draft.extend({
  title: title.min(1, 'Give the post a title'),
  body: body.min(20, 'Write at least 20 characters'),
  proof: z.string().optional(),
  sum: z.string().trim().optional(),
})

export const publish = withForm(finished, async ({ proof, sum, ...post }, { fail }) => {
  // A browser without JavaScript makes no proof, and asks a question in its place.
  const passes = proof ? await isProof(post.id, proof) : sum === '7'
  if (!passes) return fail({ sum: 'Answer the question to publish' })
  await savePost({ ...post, publishedAt: new Date() })
  await flash(`“${post.title}” is published`)
  redirect(`/post/${post.id}`)
})
