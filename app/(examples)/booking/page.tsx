import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { describe } from 'withform'
import { BookingForm } from './form'
import { booking } from './schema'

export const metadata: Metadata = { title: 'Book a table' }

export default function Page(): ReactNode {
  // Plain JSON goes to the browser. The schema and zod stay here.
  return <BookingForm rules={describe(booking)} />
}
