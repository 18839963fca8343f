/** The type that a Content-Type names, in lower case and without parameters. */
export function mediaTypeOf(contentType: string): string {
  return contentType.split(';', 1)[0]?.trim().toLowerCase() ?? ''
}

/** One parameter of a Content-Type, such as `charset`. */
export function parameterOf(contentType: string, wanted: string): string | undefined {
  for (const [, name, quoted, bare] of contentType.matchAll(/;\s*([\w-]+)\s*=\s*(?:"([^"]*)"|([^;\s]*))/g)) {
    if (name?.toLowerCase() === wanted) return quoted || bare || undefined
  }
  return undefined
}

export const JSON_TYPE = 'application/json'
export const URLENCODED = 'application/x-www-form-urlencoded'
export const MULTIPART = 'multipart/form-data'

export function isJsonType(type: string): boolean {
  return /^application\/(?:[\w!#$&^.+-]+\+)?json$/.test(type)
}
