import { NameList } from './name-list.js'
import { APPEND, parseName, type Segment } from './names.js'

/** What is known about a field beside its name. */
export interface SecretClues {
  /** `true` from `secret()`, `false` from `notSecret()`: on the field, or on one that holds it. */
  marked?: boolean | undefined
  /** It is a checkbox, a choice or a group of fields, none of which is secret by its name alone. */
  ignoreName?: boolean | undefined
  /** How many of the name's last keys the schema does not declare. A record's values are as secret as the record. */
  freeKeys?: number | undefined
  /** Its text, where that may be JSON with a secret inside. */
  text?: string | undefined
}

/**
 * Whether a field's value must stay out of results, rules, messages, drafts and pages. An entry of `secrets` is a whole
 * name, a pattern such as `rows[].code`, or one key. After a `!` it says that the name only looks secret.
 */
export function isSecret(
  name: string | readonly Segment[],
  secrets: readonly string[] = NONE,
  { marked, ignoreName, freeKeys = 0, text }: SecretClues = {},
): boolean {
  if (marked) return true
  const path = typeof name === 'string' ? parseName(name) : name
  const lists = secrets.length ? listsOf(secrets) : undefined
  if (lists?.secret.covers(path)) return true
  if (marked === false || lists?.exempt.covers(path)) return false
  if (!ignoreName && soundsSecret(path, freeKeys)) return true
  return text !== undefined && jsonKeys(text).some((key) => isSecret([...path, key], secrets))
}

/** Whether a key such as `confirm`, which says nothing by itself, stands beside a password. */
export function repeatsSecret(key: string, siblings: Iterable<string>): boolean {
  if (!/^(?:confirm(?:ation)?|repeat|retype|again)$/i.test(key)) return false
  return [...siblings].some((sibling) => /pass|pwd?\b|pin\b/i.test(sibling) && isSecret([sibling]))
}

const NONE: readonly string[] = []

const SECRET_WORDS = new RegExp(
  [
    'pass(?:word|wd|phrase|code)',
    '^(?:(?:new|old|current|confirm|user) )?(?:pass|pw)(?: (?:confirm|confirmation|again))?$|^tokens$',
    '\\b(?:pwd|pin|pincode|t?otp|(?:access|auth|api|refresh|reset|csrf)?token|secret|cv[vcn]|csc|cc ?(?:num|number))\\b',
    '\\b(?:api|access|private) ?keys?\\b',
    '\\b(?:credit ?)?card ?(?:number|num|no|code)\\b|^credit ?card$',
    '\\b(?:security|one ?time|verification|recovery|backup|auth|sms|mfa|fa|two ?factor) ?codes?\\b',
  ].join('|'),
)

// `card.number` is as secret as `cardNumber`.
const SECRET_PARTS =
  /(?:^| )(?:cards? (?:number|num|no|code)|passwords? (?:new|old|current|value|first|second|confirm|confirmation|repeat|again)|(?:key|token|secret|pin)s? value)$/

// An index says nothing, so `apiKeys[0]` is judged by `apiKeys`.
function soundsSecret(path: readonly Segment[], freeKeys: number): boolean {
  let child: string | undefined
  let keysLeft = freeKeys + 1
  for (let position = path.length - 1; position >= 0; position--) {
    const key = path[position] as Segment
    if (typeof key === 'number' || key === APPEND) continue
    const { secret, lends } = meaningOf(key)
    if (lends && child !== undefined && SECRET_PARTS.test(toWords(`${key} ${child}`))) return true
    if (keysLeft-- === 0) return false
    if (secret) return true
    child = key
  }
  return false
}

interface Meaning {
  secret: boolean
  /** A key under this one may be secret that is not so by itself. */
  lends: boolean
}

// Every row of a list asks about the same few keys.
const meanings = new Map<string, Meaning>()

function meaningOf(key: string): Meaning {
  let meaning = meanings.get(key)
  if (!meaning) {
    const words = toWords(key)
    const secret = SECRET_WORDS.test(words)
    meaning = { secret, lends: secret || /cards?$/.test(words) }
    if (meanings.size >= 1000) meanings.clear()
    meanings.set(key, meaning)
  }
  return meaning
}

function toWords(key: string): string {
  return key
    .replace(/([a-z])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, '$1$2 ')
    .replace(/[^a-z]+/gi, ' ')
    .trim()
    .toLowerCase()
}

// Sought in the text, not in what it parses to: JSON with a mistake in it holds its secrets all the same.
function jsonKeys(text: string): string[] {
  if (!/^\s*[[{]/.test(text)) return []
  const keys = text.match(/(?<![\w -])[\w -]{1,100}(?=\\?["']?\s{0,9}:)/g)
  return [...new Set(keys)]
}

const knownLists = new WeakMap<readonly string[], Record<'secret' | 'exempt', NameList>>()

function listsOf(secrets: readonly string[]): Record<'secret' | 'exempt', NameList> {
  let lists = knownLists.get(secrets)
  if (!lists) {
    lists = { secret: new NameList(), exempt: new NameList() }
    for (const name of secrets) {
      if (name.startsWith('!')) lists.exempt.add(name.slice(1))
      else lists.secret.add(name)
    }
    knownLists.set(secrets, lists)
  }
  return lists
}
