/** What a nested form of 200 fields costs the type checker: `npm run bench -- types`. */
import assert from 'node:assert/strict'
import { join, sep } from 'node:path'
import ts from 'typescript'
import { root } from '../../scripts/shell.mjs'
import { saveResults } from '../save.mjs'
import { FLOOR, PATHS, SOURCES } from './sources.mjs'

const options = {
  strict: true,
  skipLibCheck: true,
  jsx: ts.JsxEmit.ReactJSX,
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.ESNext,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  types: [],
}
const disk = ts.createCompilerHost(options)
const parsed = new Map()
const file = join(root, 'bench', 'types', 'form.tsx').replaceAll(sep, '/')

console.log('\n== Types: instantiations')
const instantiations = {}
for (const [name, sourceOf] of Object.entries(SOURCES)) {
  const { errors, count } = check(sourceOf(PATHS))
  assert.deepEqual(errors, [], `${name}'s form does not type-check`)
  // Types that had decayed to `any` would be cheap too.
  assert.match(check(sourceOf([['section0', 'group0', 'typo']])).errors.join(), /typo/, `${name} misses a wrong name`)
  instantiations[name] = count
}
instantiations['the schema alone'] = check(FLOOR).count
console.table(instantiations)
saveResults('types', { typescript: ts.version, instantiations })

function check(text) {
  const program = ts.createProgram([file], options, {
    ...disk,
    getSourceFile(path, version) {
      if (path === file) return ts.createSourceFile(path, text, version)
      if (!parsed.has(path)) parsed.set(path, disk.getSourceFile(path, version))
      return parsed.get(path)
    },
  })
  const source = program.getSourceFile(file)
  const errors = [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
  return {
    errors: errors.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    count: program.getInstantiationCount(),
  }
}
