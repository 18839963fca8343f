import type { ReactNode } from 'react'

/** What a page that is not there says. A group's layout already has the bar and the `main` around it. */
export function Missing(): ReactNode {
  return (
    <div className="stage">
      <div className="stack">
        <h1>There is no such page</h1>
        <a href="/">See all the examples</a>
      </div>
    </div>
  )
}
