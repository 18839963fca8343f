const TOKEN = /\\.|\[(?:\\.|[^\]\\])*\]/g
const ANYTHING = '[\\s\\S]*'
const MATCHES_HALF_AN_EMOJI = /\[\^|\\[DSW]|\(\?<!|-(?:\\u[eEfF]|[\ue000-\uffff])/

/**
 * A regular expression as a `pattern` attribute, which must match the whole text and is read with the `v` flag.
 * Gives `undefined` where the attribute could refuse text that the expression accepts. With `trimmed`, the expression
 * sees the text without its outer spaces.
 */
export function toHtmlPattern({ source, flags }: RegExp, trimmed = false): string | undefined {
  const byUnits = !/[uv]/.test(flags)
  // Without `u`, `\p` is a letter p, and an emoji in the source is two characters.
  if (/[imsy]/.test(flags) || (byUnits && /\\[pP]|\\u(?:\{|[dD][89a-fA-F])|[\ud800-\udfff]/.test(source)))
    return undefined

  const body = flags.includes('v') ? source : source.replace(TOKEN, respell)
  const bare = body.replace(TOKEN, (token) => (/^\\[bB]/.test(token) ? token : '_'))
  const isWhole = /^\^[^|]*\$$/.test(stripGroups(bare))
  let pattern = isWhole ? body : `${ANYTHING}(?:${body})${ANYTHING}`
  if (trimmed) {
    // Other anchors and lookarounds would see the spaces.
    if (/\(\?<?[=!]|\\B|[$^]/.test(isWhole ? bare.slice(1, -1) : bare)) return undefined
    if (isWhole) pattern = `\\s*${body.slice(1, -1)}\\s*`
  }
  // The browser counts an emoji as one character where the expression counts two, so the server judges such text.
  if (bare.includes('\\B') || (byUnits && (bare.includes('.') || MATCHES_HALF_AN_EMOJI.test(source))))
    pattern += `|${ANYTHING}[\\u{10000}-\\u{10ffff}]${ANYTHING}`
  try {
    new RegExp(pattern, 'v')
    return pattern
  } catch {
    return undefined
  }
}

// The `v` flag forbids needless escapes, and wants more of them inside a class.
function respell(token: string): string {
  // V8 misreads this one under the `v` flag.
  if (token === '[^]') return '[\\s\\S]'
  if (token[0] === '\\') return /[-@#%&~!=:;,<>'"_` ]/.test(token[1] ?? '') ? token.slice(1) : token
  const [, negated, members = ''] = /^\[(\^?)(.*)\]$/s.exec(token) ?? []
  const atom = /\\[pPu]\{[^}]*\}|\\u[\da-fA-F]{4}|\\x[\da-fA-F]{2}|\\.|./gsu
  const atoms = members.match(atom) ?? []
  let inRange = -1
  const spelled = atoms.map((member, index) => {
    const isClass = (other: string | undefined): boolean => other === undefined || /^\\[dDsSwWpP]/.test(other)
    if (member === '-' && index > inRange + 1 && !isClass(atoms[index - 1]) && !isClass(atoms[index + 1])) {
      inRange = index + 1
      return member
    }
    if (/^\\['"_ ]$/.test(member)) return member.slice(1)
    const doubled = member === atoms[index - 1] && /^[&!#$%*+,.:;<=>?@^`~]$/.test(member)
    return doubled || /^[()[{}/|-]$/.test(member) ? `\\${member}` : member
  })
  return `[${negated}${spelled.join('')}]`
}

function stripGroups(source: string): string {
  const stripped = source.replace(/\([^()]*\)/g, '_')
  return stripped === source ? source : stripGroups(stripped)
}
