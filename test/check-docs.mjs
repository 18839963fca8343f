/**
 * `checkPage` type-checks a Markdown page's `ts` and `tsx` code blocks against the built package.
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
 * - Another library's code, shown for comparison, goes in a `js` or `jsx` block, which is not checked.
 */
import ts from 'typescript'
import { compileWith, pathOf } from './overlay.mjs'

const FENCE = /^[ \t>]*(?<fence>`{3,}|~{3,})\s*(?<language>[\w-]*)/
const FILE_NAME = /^\s*\/\/ (?<name>\S+\.[cm]?tsx?)(?![\w.])/
const EXTENSIONS = { ts: 'ts', typescript: 'ts', tsx: 'tsx' }

/** Gives the page's type errors, each as `page:line: message`. */
export function checkPage(page, markdown) {
  const files = new Map()
  for (const { name, lines } of readBlocks(markdown)) files.set(name, [...(files.get(name) ?? []), ...lines])
  if (files.size === 0) return []

  const texts = [...files].map(([name, lines]) => [name, lines.map(({ text }) => text).join('\n')])
  const program = compileWith(Object.fromEntries(texts))
  return [...files].flatMap(([name, lines]) => {
    const source = program.getSourceFile(pathOf(name))
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map((error) => {
      const { number } = lines[source.getLineAndCharacterOfPosition(error.start).line]
      return `${page}:${number}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`
    })
  })
}

function* readBlocks(markdown) {
  const rest = markdown.split(/\r?\n/).map((text, index) => ({ text, number: index + 1 }))
  function takeUntil(isEnd) {
    const end = rest.findIndex(({ text }) => isEnd(text))
    return end === -1 ? rest.splice(0) : rest.splice(0, end + 1).slice(0, -1)
  }

  let given = []
  while (rest.length > 0) {
    const { text, number } = rest.shift()
    if (text.trim() === '<!-- given') {
      given = takeUntil((line) => line.trim() === '-->')
    } else if (text.trim()) {
      const { fence, language } = FENCE.exec(text)?.groups ?? {}
      const lines = fence ? takeUntil((line) => FENCE.exec(line)?.groups.fence.startsWith(fence)) : []
      if (lines.length > 0 && Object.hasOwn(EXTENSIONS, language)) {
        const name = FILE_NAME.exec(lines[0].text)?.groups.name ?? `block-${number}.${EXTENSIONS[language]}`
        yield { name, lines: [...given, ...lines] }
      }
      given = []
    }
  }
}
