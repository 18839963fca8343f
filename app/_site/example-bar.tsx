'use client'
import { useSelectedLayoutSegment } from 'next/navigation'
import { type ReactNode, useState } from 'react'
import { SiteBar } from './site-bar'

/** The site's bar on an example's own page. Inside the gallery's frame it is left out. */
export function ExampleBar({ framed }: { framed: boolean }): ReactNode {
  const slug = useSelectedLayoutSegment()
  // Only the document's own request says that it is for a frame; a later refresh of the layout does not.
  const [hidden] = useState(framed)
  if (hidden) return null
  return (
    <SiteBar>
      <a href={`/examples/${slug}`}>Source</a>
    </SiteBar>
  )
}
