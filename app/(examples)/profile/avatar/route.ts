import { findAvatar } from '../../../_models/avatars'
import { currentUser } from '../../../_models/sessions'

/** The signed-in user's own picture. */
export async function GET(): Promise<Response> {
  const user = await currentUser()
  const avatar = user && (await findAvatar(user.id))
  if (!avatar) return new Response('There is no such picture.', { status: 404 })
  return new Response(new Uint8Array(avatar.bytes), {
    headers: {
      'Content-Type': avatar.type,
      'Cache-Control': 'private, no-cache',
      // Whatever else the upload holds, a browser must never run it as a page of this site.
      'X-Content-Type-Options': 'nosniff',
      'Content-Security-Policy': "default-src 'none'; sandbox",
    },
  })
}
