import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { InvoiceForm } from './form'

export const metadata: Metadata = { title: 'New invoice' }

export default function Page(): ReactNode {
  return <InvoiceForm />
}
