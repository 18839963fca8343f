import type { ReactNode } from 'react'
import { Missing } from './_site/missing'
import { SiteBar } from './_site/site-bar'

export default function NotFound(): ReactNode {
  return (
    <>
      <SiteBar />
      <main>
        <Missing />
      </main>
    </>
  )
}
