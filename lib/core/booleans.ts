/** Reads a checkbox or a yes/no choice. Gives `undefined` for any other text. */
export function readBoolean(text: string): boolean | undefined {
  if (text === 'on') return true
  const word = text.trim().toLowerCase()
  if (/^(?:on|true|yes|1)$/.test(word)) return true
  return /^(?:off|false|no|0)$/.test(word) ? false : undefined
}
