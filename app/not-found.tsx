import type { ReactNode } from 'react'
import { SiteBar } from './_site/site-bar'

export default function NotFound(): ReactNode {
  return (
    <>
      <SiteBar />
      <main className="stage">
        <div className="stack">
          <h1>There is no such page</h1>
          <a href="/">See all the examples</a>
        </div>
      </main>
    </>
  )
}
