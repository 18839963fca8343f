/** `referencePages`: the pages of docs/reference/ as Markdown, by path. `writeReference` saves them. */
import { mkdirSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import GithubSlugger from 'github-slugger'
import { root } from '../shell.mjs'
import { readReference } from './read.mjs'

const FOLDER = 'docs/reference'
const NOTICE = '<!-- Made from the JSDoc in lib/ by `npm run reference`. Edit that, not this. -->'

export function writeReference() {
  const pages = referencePages(readReference())
  rmSync(join(root, FOLDER), { recursive: true, force: true })
  mkdirSync(join(root, FOLDER))
  for (const [path, markdown] of Object.entries(pages)) writeFileSync(join(root, path), markdown)
}

export function referencePages(entries) {
  const files = [...new Set(entries.map(fileOf))].map((file) => {
    const own = entries.filter((entry) => fileOf(entry) === file)
    const topics = own.flatMap(({ name, topics }) => topics.map((topic) => ({ ...topic, entry: name })))
    return { file, title: own.length > 1 ? own[0].name.replace(/\w+$/, '*') : own[0].name, topics: topics.sort(byKind) }
  })
  const links = new Map(
    files.flatMap(({ file, topics }) => {
      const slugger = new GithubSlugger()
      return topics.map(({ symbol, name }) => [symbol, `[\`${name}\`](${file}#${slugger.slug(name)})`])
    }),
  )
  return Object.fromEntries(files.map((page) => [`${FOLDER}/${page.file}`, pageOf(page, links)]))
}

/** The languages share a page. */
function fileOf({ name }) {
  return `${name.replace(/^withform\/|(?<=messages)\/.*/g, '').replace('/', '-')}.md`
}

const KINDS = ['Functions and values', 'Types', 'Types that these lead to, which are not exported']
const kindOf = ({ isExported, isValue }) => (isExported ? Number(!isValue) : 2)
const byKind = (one, other) => kindOf(one) - kindOf(other) || one.name.localeCompare(other.name, 'en')

function pageOf({ title, topics }, links) {
  const contents = KINDS.flatMap((kind, index) => {
    const listed = topics.filter((topic) => kindOf(topic) === index).map(({ symbol }) => links.get(symbol))
    return listed.length > 0 ? [`- ${kind}: ${listed.join(', ')}`] : []
  })
  const sections = topics.flatMap((topic) => sectionOf(topic, links))
  return `${[`# Reference: \`${title}\``, NOTICE, contents.join('\n'), ...sections].join('\n\n')}\n`
}

function sectionOf(
  { name, entry, isExported, isValue, description, signatures, members, bases, examples, related },
  links,
) {
  const linked = (symbols) => symbols.map((symbol) => links.get(symbol)).join(', ')
  const others = related.filter((symbol) => !bases.includes(symbol))
  const importLine = isExported && isValue ? [`import { ${name} } from '${entry}'\n`] : []
  return [
    `## \`${name}\``,
    description,
    signatures.length > 0 && code([...importLine, ...signatures].join('\n')),
    members.length > 0 &&
      tableOf(members, /(Options|Props)$/.test(name) || (isValue && members.some(({ isOptional }) => isOptional))),
    bases.length > 0 && `It also has all that ${linked(bases)} has.`,
    ...[...examples, ...members.flatMap((member) => member.examples)].map(code),
    others.length > 0 && `See also ${linked(others)}.`,
  ].filter(Boolean)
}

function tableOf(members, areOptions) {
  const hasDefaults = areOptions || members.some(({ fallback }) => fallback)
  const rows = members.map(({ name, type, isOptional, fallback, description }) => [
    `\`${name}${isOptional && !hasDefaults ? '?' : ''}\``,
    type ? inlineCode(type) : '',
    ...(hasDefaults ? [fallback ?? (isOptional ? 'none' : 'required')] : []),
    description ?? '',
  ])
  const head = ['name', 'type', ...(hasDefaults ? ['default'] : []), 'meaning']
  const cell = (text) => text.replaceAll('|', '\\|').replace(/\s*\n\s*/g, ' ')
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n')
}

const code = (text) => `\`\`\`tsx\n${text}\n\`\`\``
const inlineCode = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``)
