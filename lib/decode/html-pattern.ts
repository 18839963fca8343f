/**
 * A regular expression as a `pattern` attribute, which must match the whole text and is read with the `v` flag.
 * Gives `undefined` where the attribute could refuse text that the expression accepts.
 */
export function toHtmlPattern({ source, flags }: RegExp): string | undefined {
  if (/[imsy]/.test(flags)) return undefined
  // Without `u`, an emoji is two characters to count, and `\p` is a letter p.
  const counts = /\{\d|\.\./.test(source) && /(?<!\\)\.|\[\^|\\[DSW]/.test(source)
  if (!/[uv]/.test(flags) && (counts || /\\[pP]|\\u(?:\{|[dD][89a-fA-F])|[\ud800-\udfff]/.test(source)))
    return undefined

  const body = flags.includes('v') ? source : source.replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, respell)
  const outsideGroups = stripGroups(body.replace(/\\.|\[(?:\\.|[^\]\\])*\]/g, '_'))
  const isWhole = /^\^[^|]*\$$/.test(outsideGroups)
  const pattern = isWhole ? body : `[\\s\\S]*(?:${body})[\\s\\S]*`
  try {
    new RegExp(pattern, 'v')
    return pattern
  } catch {
    return undefined
  }
}

// The `v` flag forbids needless escapes, and wants more of them inside a class.
function respell(token: string): string {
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
