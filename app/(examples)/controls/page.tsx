import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { NotificationsForm } from './form'

export const metadata: Metadata = { title: 'Notifications' }

export default function Page(): ReactNode {
  return <NotificationsForm />
}
