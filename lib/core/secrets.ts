import { isWithin, normalName, parseName, patternOf } from './names.js'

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
  /(?:^| )(?:cards? (?:number|num|no|code)|passwords? (?:new|old|current|value|confirm|confirmation|repeat|again))$/

/** Whether a key means a password, PIN, one-time code, token, API key, card number or security code. */
export function isSecretKey(key: string, parent = ''): boolean {
  return SECRET_WORDS.test(toWords(key)) || (parent !== '' && SECRET_PARTS.test(toWords(`${parent} ${key}`)))
}

/** The same for a whole name. An index says nothing, so `apiKeys[0]` is judged by `apiKeys`. */
export function isSecretName(name: string): boolean {
  const keys = name.split(/[.[\]]+/).filter((key) => /\D/.test(key))
  return isSecretKey(keys.at(-1) ?? '', keys.at(-2))
}

/** Whether a list of secrets covers a name. An entry is a whole name, a pattern such as `rows[].code`, or one key. */
export function isListed(name: string, secrets: readonly string[]): boolean {
  if (!secrets.length) return false
  const pattern = patternOf(name)
  const forms = [name, pattern, pattern.replaceAll('[]', '')]
  const keys = parseName(name)
  return secrets.some(
    (secret) =>
      keys.includes(secret) || forms.some((form) => isWithin(form, secret) || isWithin(form, normalName(secret))),
  )
}

function toWords(key: string): string {
  return key
    .replace(/([a-z])(?=[A-Z])|([A-Z])(?=[A-Z][a-z])/g, '$1$2 ')
    .replace(/[^a-z]+/gi, ' ')
    .trim()
    .toLowerCase()
}
