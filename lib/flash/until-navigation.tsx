'use client'

import { usePathname } from 'next/navigation.js'
import { type ReactNode, useLayoutEffect, useState } from 'react'
import { COOKIE } from './cookie.js'

// Back shows a page from the router's cache, with the message that it had.
// https://nextjs.org/docs/app/glossary#client-cache
const leftBehind = new Set<string>()

/** Deletes a message's cookie, and shows the message until the person leaves the page, which a layout outlives. */
export function UntilNavigation({ id, children }: { id: string; children: ReactNode }): ReactNode {
  const pathname = usePathname()
  const [isGone, setGone] = useState(leftBehind.has(id))

  // biome-ignore lint/correctness/useExhaustiveDependencies: in a layout, only a new pathname runs the clean-up.
  useLayoutEffect(() => {
    // Another tab may have set a newer message since.
    // biome-ignore lint/suspicious/noDocumentCookie: the Cookie Store API needs HTTPS.
    if (document.cookie.includes(id)) document.cookie = `${COOKIE}=; Path=/; Max-Age=0`
    const shownAt = location.pathname
    return () => {
      if (location.pathname === shownAt) return
      leftBehind.add(id)
      setGone(true)
    }
  }, [id, pathname])

  return isGone ? null : children
}
