import type { Schema } from '../decode/index.js'
import { type Layout, planOf, rootLayout } from '../decode/index.js'
import { toSearchParams } from '../server/index.js'
import type { Input } from './body/read-body.js'
import { readPairs } from './body/urlencoded.js'
import type { RawParams, TextSource } from './sources.js'

/** The entries of a source that is all text, which is decoded as a GET form's query is. */
export function readTextSource(source: TextSource, schema: Schema, request: Request, params: RawParams): Input {
  const layout = rootLayout(planOf(schema))
  const read = {
    params: () => params,
    query: () => new URLSearchParams([...readPairs(new URL(request.url).search.slice(1), 'utf-8', 'The query')]),
    headers: () => readHeaders(request.headers, layout),
    cookies: () => readCookies(request.headers.get('cookie') ?? '', layout),
  }
  return { value: toSearchParams(read[source]()), as: 'query' }
}

// Browsers and proxies add headers and cookies of their own, so a schema gets only those that it has a place for.
function readHeaders(headers: Headers, layout: Layout): URLSearchParams {
  const entries = new URLSearchParams()
  const declared = [...layout.fields.keys()]
  for (const [sent, value] of headers) {
    const names = declared.filter((key) => key.toLowerCase() === sent)
    for (const name of names.length || !layout.rest ? names : [sent]) {
      const place = layout.child(name)
      const items = place?.list && !place.scalar ? (value.match(/(?:"[^"]*"|[^,])+/g) ?? []) : [value]
      for (const item of items) entries.append(name, item.trim())
    }
  }
  return entries
}

// As in Next.js's `cookies()`, the last of two cookies with one name counts.
function readCookies(header: string, layout: Layout): URLSearchParams {
  const cookies = new Map<string, string>()
  for (const pair of header.split(';')) {
    const equals = pair.indexOf('=')
    const name = pair.slice(0, equals).trim()
    if (equals > 0 && layout.child(name)) cookies.set(name, cookieValue(pair.slice(equals + 1).trim()))
  }
  return new URLSearchParams([...cookies])
}

function cookieValue(sent: string): string {
  const bare = sent.replace(/^"(.*)"$/, '$1')
  try {
    return decodeURIComponent(bare)
  } catch {
    // Escaping a cookie is only a habit, so `100%` means just that.
    return bare
  }
}
