/** `checkTypes` type-checks a page's code blocks against the built package. */
import ts from 'typescript'
import { compileWith, pathOf } from '../overlay.mjs'
import { readFiles } from './blocks.mjs'

/** Gives the page's type errors, each as `page:line: message`. */
export function checkTypes(page, markdown) {
  const files = readFiles(markdown)
  if (files.length === 0) return []

  const program = compileWith(Object.fromEntries(files.map(({ name, text }) => [name, text])))
  return files.flatMap(({ name, lineNumbers }) => {
    const source = program.getSourceFile(pathOf(name))
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map((error) => {
      const number = lineNumbers[source.getLineAndCharacterOfPosition(error.start).line]
      return `${page}:${number}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`
    })
  })
}
