import { json } from 'withform/fields'
import { z } from 'zod'

export const service = z.object({
  name: z
    .string()
    .max(40)
    .regex(/^[a-z][a-z0-9-]*$/, 'Use lower-case letters, digits and dashes'),
  port: z.int().min(1024, 'Use a port from 1024 up').max(65_535),
  healthUrl: z.url({ protocol: /^https?$/ }).optional(),
  env: json(z.record(z.string(), z.string())),
})
