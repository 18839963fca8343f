import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { AgendaForm } from './form'

export const metadata: Metadata = { title: 'Agenda' }

export default function Page(): ReactNode {
  return <AgendaForm />
}
