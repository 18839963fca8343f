import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { SignUpForm } from './form'

export const metadata: Metadata = { title: 'Sign up' }

export default function Page(): ReactNode {
  return <SignUpForm />
}
