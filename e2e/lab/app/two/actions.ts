'use server'
import { withForm } from 'withform'
import { z } from 'zod'

export const note = withForm(
  z.object({ text: z.string().min(3), token: z.string(), topic: z.int() }),
  async ({ text, token }) => `${text} ${token}`,
)
