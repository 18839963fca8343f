'use server'

import { redirect } from 'next/navigation'
import { withForm } from 'withform'
import { flash } from 'withform/flash'
import * as z from 'zod'

export const save = withForm(
  z.object({ text: z.string(), to: z.enum(['stay', 'done', 'framed']) }),
  async ({ text, to }) => {
    // Not awaited, which an app may forget too.
    void flash(text)
    if (to !== 'stay') redirect(`/flash/${to}`)
  },
)
