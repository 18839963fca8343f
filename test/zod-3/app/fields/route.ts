import { email, json, number, onlyIf, secret } from 'withform/fields'
import { withRoute } from 'withform/route'
import { z } from 'zod/v4'

// zod 3.25 has zod 4 under `zod/v4`, which is what these validators are made of.
const form = z.object({
  mail: email(),
  price: number({ locale: 'de' }).min(1),
  gift: z.boolean(),
  note: onlyIf(({ gift }) => gift, secret(z.string())),
  size: json(z.object({ width: z.number() })),
})

export const POST = withRoute({ form }, ({ form }) => form)
