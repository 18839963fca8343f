/** Whether a browser sent the request from an origin that is neither the app's own nor trusted. */
export function isCrossSite({ headers, url }: Request, trustedOrigins: readonly string[] = []): boolean {
  const site = headers.get('sec-fetch-site')
  const stated = headers.get('origin')
  // `Origin: null`, as from a sandboxed frame, is no URL and so matches nothing.
  const origin = stated && URL.canParse(stated) ? new URL(stated) : undefined
  const isOwn = site ? site === 'same-origin' || site === 'none' : stated === null || isHost(origin, headers, url)
  const isTrusted = origin && trustedOrigins.some((trusted) => matches(origin, new URL(trusted)))
  return !isOwn && !isTrusted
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
