'use server'
import { redirect } from 'next/navigation'
import { withForm } from 'withform'
import { z } from 'zod'

const post = z.object({ title: z.string().min(3), body: z.string().min(5), password: z.string().optional() })

export const publish = withForm(post, ({ title }) => `published ${title}`)

export const saveDraft = withForm(
  post.pick({ title: true }),
  ({ title }, { args: [shelf] }) => `${title} on ${shelf}`,
  {
    args: [z.string()],
  },
)

export const remove = withForm(z.object({}), () => redirect('/done'))
