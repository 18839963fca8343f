import { type ProblemDetails, problemOf } from './problem.js'

export const SAFE_METHODS = ['GET', 'HEAD', 'OPTIONS']

/** The 403 for an unsafe request that a browser sent from another origin; `undefined` for any other request. */
export function crossSiteProblem(
  { method, headers, url }: Request,
  { csrf, trustedOrigins = [] }: { csrf?: boolean | undefined; trustedOrigins?: readonly string[] | undefined },
): ProblemDetails | undefined {
  if (csrf === false || SAFE_METHODS.includes(method)) return undefined
  const site = headers.get('sec-fetch-site')
  const stated = headers.get('origin')
  // `Origin: null`, as from a sandboxed frame, is no URL and so matches nothing.
  const origin = stated && URL.canParse(stated) ? new URL(stated) : undefined
  const isOwn = site ? site === 'same-origin' || site === 'none' : stated === null || isHost(origin, headers, url)
  if (isOwn || (origin && trustedOrigins.some((trusted) => matches(origin, new URL(trusted))))) return undefined
  return problemOf(403, 'This request came from another site, which is not among the trusted origins.')
}

/** Throws a message for the developer unless each entry is an origin and nothing more. */
export function checkOrigins(origins: readonly string[], caller: string): void {
  if (!Array.isArray(origins)) throw new TypeError(`${caller}: trustedOrigins must be a list.`)
  for (const origin of origins) {
    if (!/^[a-z][\w+.-]*:\/\/(?:\*\.)?[^*/?#@\s]+\/?$/i.test(origin) || !URL.canParse(origin)) {
      throw new TypeError(
        `${caller}: "${origin}" is no origin. Write https://example.com or https://*.example.com, without a path.`,
      )
    }
  }
}

// A page on another site cannot set either header without the server's consent in a preflight.
function isHost(origin: URL | undefined, headers: Headers, url: string): boolean {
  const hosts = [headers.get('x-forwarded-host')?.split(',')[0]?.trim(), headers.get('host') ?? new URL(url).host]
  return hosts.some((host) => {
    const own = `${origin?.protocol}//${host}`
    return origin && host && URL.canParse(own) && new URL(own).host === origin.host
  })
}

function matches(origin: URL, trusted: URL): boolean {
  if (origin.protocol !== trusted.protocol) return false
  const parent = /^(?:\*|%2A)(\..+)/.exec(trusted.host)?.[1]
  return parent ? origin.host.endsWith(parent) : origin.host === trusted.host
}
