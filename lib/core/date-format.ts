/** The placeholders of a format such as `DD/MM/YYYY` or `h:mm A`. */
export const FORMAT_TOKEN = /YYYY|MM?|DD?|HH?|hh?|mm|ss|[Aa]/g

/** An ISO day or an ISO time, written in a format. Other text is left alone. */
export function showInFormat(text: string, format: string): string {
  const [, Y, M, D] = /^(\d{4})-(\d\d)-(\d\d)(?:T|$)/.exec(text) ?? []
  const [, H, m, s = '00'] = /^(\d\d):(\d\d)(?::(\d\d))?$/.exec(text) ?? []
  if (!Y && !H) return text
  const half = Number(H) < 12 ? 'AM' : 'PM'
  const parts: Record<string, string | undefined> = {
    Y,
    M,
    D,
    H,
    m,
    s,
    h: `${Number(H) % 12 || 12}`,
    A: half,
    a: half.toLowerCase(),
  }
  return format.replace(FORMAT_TOKEN, (token) => {
    const part = parts[token.charAt(0)] ?? ''
    const unpadded = part.replace(/^0(?=\d$)/, '')
    return unpadded.padStart(token.length, '0')
  })
}
