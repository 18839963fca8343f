import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { SignInForm } from './form'

export const metadata: Metadata = { title: 'Sign in' }

export default function Page(): ReactNode {
  return <SignInForm />
}
