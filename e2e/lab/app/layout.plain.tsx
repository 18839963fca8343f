import type { ReactNode } from 'react'

// The empty icon keeps a 404 for /favicon.ico out of the browser's console.
export const metadata = { title: 'withform lab', icons: 'data:,' }

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>
        <main>{children}</main>
      </body>
    </html>
  )
}
