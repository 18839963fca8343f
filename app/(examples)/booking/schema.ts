import { z } from 'zod'

export const booking = z.object({
  name: z.string().min(2).max(80).meta({ title: 'Name' }),
  email: z.email().meta({ title: 'Email' }),
  day: z.iso.date().meta({ title: 'Day' }),
  sitting: z.enum(['18:00', '19:30', '21:00']).meta({ title: 'Sitting' }),
  guests: z.int().min(1).max(8).default(2).meta({ title: 'Guests' }),
  room: z.enum(['Dining room', 'Terrace', 'Bar']).default('Terrace').meta({ title: 'Room' }),
  wishes: z.string().max(500).optional().meta({ title: 'Wishes' }),
  highChair: z.boolean().meta({ title: 'We need a high chair' }),
})
