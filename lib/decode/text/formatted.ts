import { plainOf, toAscii } from './locale.js'

/** Formats in which an invisible mark or a full-width sign can only be an accident of pasting, or of the keyboard. */
const PLAIN_FORMAT =
  /^(?:email|hostname|[gu]uid|cuid2?|ulid|xid|ksuid|nanoid|(?:ip|cidr)v[46]|mac|hex|base64(?:url)?|jwt|duration|iban|credit_card)$/
const SCHEME = /^[a-z][a-z\d+.-]*:/i
// Not the joiners and tags, which an emoji may end with.
const INVISIBLE = /[\s\u00ad\u061c\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069]/

/** Reads text in a format such as `email` or `uuid`, without what came along when it was pasted. */
export function readFormatted(text: string, format: string): string {
  if (!/[^!-~]/.test(text)) return text
  if (format === 'e164') return toAscii(text)
  const trimmed = trimInvisible(text)
  // A URL's path may hold any character, so only one that was typed in full width from its start is changed.
  const isPlain = format === 'url' ? !SCHEME.test(trimmed) : PLAIN_FORMAT.test(format)
  return isPlain ? trimmed.replace(/[^ -~]/gu, plainOf).trim() : trimmed
}

function trimInvisible(text: string): string {
  let start = 0
  let end = text.length
  while (INVISIBLE.test(text.charAt(start))) start++
  while (end > start && INVISIBLE.test(text.charAt(end - 1))) end--
  return text.slice(start, end)
}
