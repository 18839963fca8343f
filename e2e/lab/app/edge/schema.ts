import { z } from 'zod'

export const order = z.object({ qty: z.int().min(1), day: z.date(), receipt: z.file().optional() })
