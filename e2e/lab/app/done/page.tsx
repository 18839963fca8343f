import Link from 'next/link'
import type { ReactNode } from 'react'

export default function Page(): ReactNode {
  return (
    <>
      <h1>Done</h1>
      <Link href="/basic">Open the form</Link>
    </>
  )
}
