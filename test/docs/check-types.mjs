/** `checkTypes` type-checks the code blocks of pages against the built package. */
import ts from 'typescript'
import { compileWith, pathOf } from '../overlay.mjs'
import { readFiles } from './blocks.mjs'

/** Gives the type errors, each as `page:line: message`. */
export function checkTypes(pages) {
  // A program spends most of its time on the types of React and zod, so pages share one unless they name the same file.
  const batches = []
  for (const [index, { path: page, markdown }] of pages.entries()) {
    const files = readFiles(markdown).map((file) => ({
      ...file,
      page,
      name: file.isFragment ? `${index}-${file.name}` : file.name,
    }))
    const batch = batches.find((others) => others.every((other) => files.every(({ name }) => name !== other.name)))
    if (batch) batch.push(...files)
    else batches.push(files)
  }
  return batches.flatMap(errorsIn)
}

function errorsIn(files) {
  const program = compileWith(Object.fromEntries(files.map(({ name, text }) => [name, text])))
  return files.flatMap(({ page, name, lineNumbers }) => {
    const source = program.getSourceFile(pathOf(name))
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)].map((error) => {
      const number = lineNumbers[source.getLineAndCharacterOfPosition(error.start).line]
      return `${page}:${number}: ${ts.flattenDiagnosticMessageText(error.messageText, '\n')}`
    })
  })
}
