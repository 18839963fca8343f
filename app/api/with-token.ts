import { createHash, timingSafeEqual } from 'node:crypto'
import { rateLimit } from 'withform/guards'
import { withRoute } from 'withform/route'

export const TOKEN_HEADER = 'X-Api-Token'

/** `withRoute` for callers who send the token in `API_TOKEN`. Unset, it is `demo-token`: the gallery's data is public. */
export const withToken = withRoute
  .use(({ request, next, fail }) => {
    if (isSame(request.headers.get(TOKEN_HEADER) ?? '', process.env.API_TOKEN || 'demo-token')) {
      return next({ client: 'demo' })
    }
    return fail(`Send a valid token in the ${TOKEN_HEADER} header.`, {
      status: 401,
      headers: { 'WWW-Authenticate': `ApiKey header="${TOKEN_HEADER}"` },
    })
  })
  .use(rateLimit({ key: ({ ctx }) => ctx.client, limit: 600, seconds: 60 }))

// Digests have one length, and comparing them takes the same time however much of the token is right.
function isSame(sent: string, expected: string): boolean {
  const digest = (text: string): Buffer => createHash('sha256').update(text).digest()
  return timingSafeEqual(digest(sent), digest(expected))
}
