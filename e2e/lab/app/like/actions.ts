'use server'
import { notFound, redirect } from 'next/navigation'
import { withForm } from 'withform'
import { z } from 'zod'

const signedIn = withForm.use(({ next, formData }) => (formData.get('post') === 'private' ? redirect('/done') : next()))

export const like = signedIn(z.object({ post: z.string(), at: z.date() }), ({ post, at }) => {
  if (post === 'moved') redirect('/done')
  if (post === 'gone') notFound()
  return `liked in ${at.getUTCFullYear()}`
})
