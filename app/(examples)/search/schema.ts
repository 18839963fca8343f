import { z } from 'zod'

export const filters = z.object({
  q: z.string().max(100).optional(),
  category: z.enum(['paper', 'pens', 'desk']).optional(),
  maxPrice: z.number().min(0).optional(),
  inStock: z.boolean().default(false),
  sort: z.enum(['name', 'cheapest', 'dearest']).default('name'),
})
