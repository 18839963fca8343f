import { headers } from 'next/headers'
import type { ReactNode } from 'react'
import { ExampleBar } from '../_site/example-bar'

export default async function ExampleLayout({ children }: { children: ReactNode }): Promise<ReactNode> {
  const framed = (await headers()).get('sec-fetch-dest') === 'iframe'
  return (
    <>
      <ExampleBar framed={framed} />
      <main className="stage">{children}</main>
    </>
  )
}
