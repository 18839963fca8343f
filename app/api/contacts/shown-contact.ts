import { z } from 'zod'

/** A contact as the API shows it. A column added to the table stays on the server until it is listed here. */
export const shownContact = z
  .object({ id: z.int(), name: z.string(), email: z.string(), phone: z.string().nullable() })
  .meta({ id: 'Contact' })
