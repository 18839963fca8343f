import type { ReactNode } from 'react'
import { Flash } from 'withform/flash'

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <>
      <Flash data-testid="flash" />
      {children}
    </>
  )
}
