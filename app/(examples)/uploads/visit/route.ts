import { cookies } from 'next/headers'
import { redirect } from 'next/navigation'

/** Names a new visitor before any file is sent. A page cannot set a cookie. */
export async function GET(): Promise<never> {
  const jar = await cookies()
  if (!jar.has('visitor'))
    jar.set('visitor', crypto.randomUUID(), { httpOnly: true, sameSite: 'lax', maxAge: 30 * 86_400 })
  redirect('/uploads?visited')
}
