export const JSON_TYPE = 'application/json'
export const URLENCODED = 'application/x-www-form-urlencoded'
export const MULTIPART = 'multipart/form-data'

/** The type that a Content-Type names, in lower case and without parameters. */
export function mediaTypeOf(contentType: string): string {
  const [type = ''] = contentType.split(';', 1)
  return type.trim().toLowerCase()
}

/** `application/json`, or a type with the suffix `+json`: https://www.rfc-editor.org/rfc/rfc6839#section-3.1 */
export function isJsonType(type: string): boolean {
  return /^application\/(?:[\w!#$&^.+-]+\+)?json$/.test(type)
}

// HTTP escapes a quote with a backslash (https://www.rfc-editor.org/rfc/rfc9110#section-5.6.4). A browser never does,
// and leaves a name's backslashes alone. So they are escapes only in a value that has `\"` before its end.
const ESCAPED = String.raw`"((?:[^"\\]|\\[^"])*\\"(?:[^"\\]|\\.)*)"(?=\s*(?:;|$))`
const PARAMETER = new RegExp(String.raw`;\s*([\w*-]+)\s*=\s*(?:${ESCAPED}|"([^"]*)"|([^;]*))`, 'g')

/** One parameter of a Content-Type or a Content-Disposition, such as `charset`. */
export function parameterOf(header: string, wanted: string): string | undefined {
  for (const [, name, escaped, quoted, bare] of header.matchAll(PARAMETER)) {
    if (name?.toLowerCase() === wanted) return escaped?.replace(/\\(["\\])/g, '$1') ?? quoted ?? bare?.trim()
  }
  return undefined
}

export function charsetOf(contentType: string): string | undefined {
  return parameterOf(contentType, 'charset') || undefined
}
