import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { ServiceForm } from './form'

export const metadata: Metadata = { title: 'New service' }

export default function Page(): ReactNode {
  return <ServiceForm />
}
