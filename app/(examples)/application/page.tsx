import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { ApplicationForm } from './form'

export const metadata: Metadata = { title: 'Apply for an allotment' }

export default function Page(): ReactNode {
  return <ApplicationForm />
}
