import { crossCheck, secret } from 'withform/fields'
import { z } from 'zod'

export const basic = z
  .object({
    name: z
      .string()
      .min(3, 'Three letters at least')
      .refine((name) => name !== 'root', 'That name is reserved'),
    age: z.int().min(18),
    born: z.date().optional(),
    plan: z.enum(['free', 'pro', 'team']),
    size: z.enum(['s', 'm', 'l']),
    tags: z.array(z.enum(['red', 'green', 'blue'])),
    days: z.array(z.enum(['mon', 'tue', 'wed'])),
    bio: z.string().optional(),
    news: z.boolean().default(true),
    password: z.string().optional(),
    repeat: z.string().optional(),
    answer: secret(z.string().optional()),
    files: z.array(
      z
        .file()
        .max(3 * 1024 * 1024)
        .mime('text/plain'),
    ),
    ghost: z.string().optional(),
  })
  .check(
    crossCheck(['password', 'repeat'], ({ password, repeat }) => !repeat || password === repeat, {
      message: 'They differ',
    }),
  )
