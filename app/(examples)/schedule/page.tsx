import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { ScheduleForm } from './form'

export const metadata: Metadata = { title: 'Schedule a post' }

export default function Page(): ReactNode {
  const today = new Date()
  today.setUTCHours(0, 0, 0, 0)
  return <ScheduleForm today={today} />
}
