import * as z from 'zod'

export const schema = z.object({ email: z.email(), name: z.string().min(2), age: z.number().min(18) })
