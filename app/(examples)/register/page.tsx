import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { RegistrationForm } from './form'

export const metadata: Metadata = { title: 'Registration' }

export default function Page(): ReactNode {
  return <RegistrationForm />
}
