import type { ReactNode } from 'react'
import './globals.css'

export const metadata = { title: 'UI kits', icons: 'data:,' }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <main className="max-w-md p-6">{children}</main>
      </body>
    </html>
  )
}
