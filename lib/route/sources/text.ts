import { type Field, fieldOf, type Schema } from '../../decode/index.js'
import { toSearchParams } from '../../server/index.js'
import { readPairs } from '../body/urlencoded.js'
import { needsJson } from './json-values.js'
import type { RawParams, TextSource } from './sources.js'

type TextEntry = [name: string, text: string]

/** The entries of a source that is all text, which is decoded as a GET form's query is. */
export function readTextSource(source: TextSource, schema: Schema, request: Request, params: RawParams): TextEntry[] {
  switch (source) {
    case 'params':
      return [...toSearchParams(params)]
    case 'query':
      return readPairs(new URL(request.url).search.slice(1), 'utf-8', 'The query')
    case 'headers':
      return readHeaders(request.headers, fieldOf(schema))
    case 'cookies':
      return readCookies(request.headers.get('cookie') ?? '', fieldOf(schema))
  }
}

// Browsers and proxies add headers and cookies of their own, so a schema gets only those that it has a place for.
function readHeaders(headers: Headers, root: Field): TextEntry[] {
  const declared = [...root.fields.keys()]
  return [...headers].flatMap(([header, value]) => {
    const names = declared.filter((key) => key.toLowerCase() === header)
    if (!names.length && root.rest) names.push(header)
    return names.flatMap((name) => {
      const field = root.child(name)
      const items = field?.list && !field.scalar && !needsJson(field) ? splitList(value) : [value]
      return items.map((item): TextEntry => [name, item.trim()])
    })
  })
}

// https://www.rfc-editor.org/rfc/rfc9110#section-5.6.1
function splitList(value: string): string[] {
  return value.match(/(?:"[^"]*"|[^,])+/g) ?? []
}

// Of two cookies with one name the last counts, as in Next.js's `cookies()`.
function readCookies(header: string, root: Field): TextEntry[] {
  const cookies = new Map<string, string>()
  for (const pair of header.split(';')) {
    const equals = pair.indexOf('=')
    const name = pair.slice(0, equals).trim()
    if (equals > 0 && root.child(name)) cookies.set(name, cookieValue(pair.slice(equals + 1)))
  }
  return [...cookies]
}

// A value may be in quotes, and escaping it is only a habit: https://www.rfc-editor.org/rfc/rfc6265#section-4.1.1
function cookieValue(text: string): string {
  const bare = text.trim().replace(/^"(.*)"$/, '$1')
  try {
    return decodeURIComponent(bare)
  } catch {
    return bare
  }
}
