/**
 * The manual's `pages`, and `readFiles`, which gives the files that a page's `ts` and `tsx` code blocks make up.
 *
 * - Each block is a module, and imports what it uses.
 * - A first line such as `// app/signup/actions.ts` puts the block at that path in the checkout, for this page only and
 *   in place of any real file. So the blocks of a page import each other and app/'s modules, by a relative path or `@/`.
 *   A later block of the same name continues that file.
 * - A comment right above a block holds lines that the block needs and its reader does not:
 *
 *       <!-- given
 *       declare function isTaken(email: string): Promise<boolean>
 *       -->
 *
 * - A comment that starts `<!-- hidden` holds a whole block, such as a test or a table in memory.
 * - A file named `*.test.ts(x)` is run in jsdom, with ./page.tsx to help. One named `e2e/*.spec.ts` is run by Playwright,
 *   against the page's app/ in a production build: see ../tarball.test.mjs.
 * - Another library's code, shown for comparison, goes in a `js` or `jsx` block, which is not checked.
 */
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/shell.mjs'

const FENCE = /^[ \t>]*(?<fence>`{3,}|~{3,})\s*(?<language>[\w-]*)/
const FILE_NAME = /^\s*\/\/ (?<name>\S+\.[cm]?tsx?)(?![\w.])/
const EXTENSIONS = { ts: 'ts', typescript: 'ts', tsx: 'tsx' }

const manual = readdirSync(join(root, 'docs'), { recursive: true }).map((name) => `docs/${name.replaceAll('\\', '/')}`)

/** With `DOCS=guides/lists`, only the pages whose path has that in it. */
export const pages = ['README.md', ...manual]
  .filter((path) => path.endsWith('.md') && path.includes(process.env.DOCS ?? ''))
  .map((path) => ({ path, markdown: readFileSync(join(root, path), 'utf8') }))

/** A page whose code needs a UI kit. test/kits builds and runs it, in an app that has the kit. */
export const isKitGuide = ({ markdown }) => markdown.includes('<!-- tested in test/kits -->')

/** All but those, and the reference, whose code comes from the JSDoc. */
export const writtenPages = pages.filter((page) => !page.path.startsWith('docs/reference/') && !isKitGuide(page))

export const isTest = ({ name }) => /\.test\.tsx?$/.test(name)
export const isSpec = ({ name }) => /^e2e\/.*\.spec\.ts$/.test(name)

/** Gives each file's `name`, its `text`, and the page's line number for each of its lines. */
export function readFiles(markdown) {
  const files = new Map()
  for (const { name, lines } of readBlocks(markdown)) files.set(name, [...(files.get(name) ?? []), ...lines])
  return [...files].map(([name, lines]) => ({
    name,
    isFragment: name.startsWith('block-'),
    text: lines.map(({ text }) => text).join('\n'),
    lineNumbers: lines.map(({ number }) => number),
  }))
}

function* readBlocks(markdown) {
  const rest = markdown.split(/\r?\n/).map((text, index) => ({ text, number: index + 1 }))
  function takeUntil(isEnd) {
    const end = rest.findIndex(({ text }) => isEnd(text))
    return end === -1 ? rest.splice(0) : rest.splice(0, end + 1).slice(0, -1)
  }
  const takeComment = () => takeUntil((line) => line.trim() === '-->')

  let given = []
  while (rest.length > 0) {
    const { text, number } = rest.shift()
    if (text.trim() === '<!-- given') {
      given = takeComment()
    } else if (text.trim() === '<!-- hidden') {
      const lines = takeComment()
      yield { name: nameOf(lines, `block-${number}.tsx`), lines }
    } else if (text.trim()) {
      const { fence, language } = FENCE.exec(text)?.groups ?? {}
      const lines = fence ? takeUntil((line) => FENCE.exec(line)?.groups.fence.startsWith(fence)) : []
      if (lines.length > 0 && Object.hasOwn(EXTENSIONS, language)) {
        yield { name: nameOf(lines, `block-${number}.${EXTENSIONS[language]}`), lines: [...given, ...lines] }
      }
      given = []
    }
  }
}

function nameOf(lines, fallback) {
  return FILE_NAME.exec(lines[0].text)?.groups.name ?? fallback
}
