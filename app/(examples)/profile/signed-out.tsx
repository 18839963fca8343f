import { headers } from 'next/headers'
import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'

/** What a private page gives a visitor who is not signed in. */
export async function signedOut(): Promise<ReactNode> {
  // Without JavaScript the page also answers its form's POST. A redirect would lose that; a reload sends it again.
  const isPost = (await headers()).has('content-type')
  if (!isPost) redirect('/signin')
  return (
    <div className="stack">
      <h1>Not saved yet</h1>
      <p role="alert" className="alert">
        You are signed out. Sign in from another tab, then reload this page to save.
      </p>
      <a href="/signin" target="_blank" rel="noopener">
        Sign in from another tab
      </a>
    </div>
  )
}
