import { cookies } from 'next/headers'
import Link from 'next/link'
import type { ReactNode } from 'react'
import { SignInForm } from './form'

export default async function Page(): Promise<ReactNode> {
  const user = (await cookies()).get('user')?.value
  return (
    <>
      <Link href="/done">Away</Link>
      {user ? <h1>Signed in as {user}</h1> : <SignInForm />}
    </>
  )
}
