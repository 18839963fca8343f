'use server'
import { withForm } from 'withform'
import * as z from 'zod'

export const save = withForm(z.object({ name: z.string('Say who') }), async () => {})
