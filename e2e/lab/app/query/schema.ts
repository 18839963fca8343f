import { z } from 'zod'

export const filters = z.object({
  q: z.string().optional(),
  max: z.number().default(10),
  stocked: z.boolean().default(true),
  tags: z.array(z.enum(['red', 'blue'])),
  page: z.int().optional(),
})
