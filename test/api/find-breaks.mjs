/** `findBreaks`: what a program written against a report would lose in a module of the same shape. */
import ts from 'typescript'
import { compileWith, pathOf } from '../overlay.mjs'
import { compareTypes } from './compare-types.mjs'

/** The exported types that programs write values of. They read all others, or pass them back. */
const WRITTEN = /Options$|^(Messages?|Limits|ErrorInput|DefaultValue|RedisClient)$|Middleware$/

/** A generic type is compared for this data, unless its parameter asks for another kind. */
const DATA = '{ name: string; tags: string[]; address: { city?: string }; items: { qty: number }[] }'

/** Takes the text of two modules, each of which exports a namespace for each entry. */
export function findBreaks(released, current) {
  const files = { 'before.d.ts': released, 'now.d.ts': current }
  const uses = listUses(compileWith(files))
  const lines = uses.map(({ type }, index) => `type T${index} = [${type('Before')}, ${type('Now')}]`)
  const imports = "import * as Before from './before.js'; import * as Now from './now.js';"
  const program = compileWith({ ...files, 'uses.ts': imports + lines.join('\n') })

  const source = program.getSourceFile(pathOf('uses.ts'))
  const errors = program.getSemanticDiagnostics(source)
  const checker = program.getTypeChecker()
  return source.statements.filter(ts.isTypeAliasDeclaration).flatMap((pair, index) => {
    const { name, isInput } = uses[index]
    const error = errors.find(({ start }) => start >= pair.pos && start < pair.end)
    if (error) return `${name}: ${ts.flattenDiagnosticMessageText(error.messageText, ' ')}`
    const [before, now] = pair.type.elements.map((node) => checker.getTypeFromTypeNode(node))
    return compareTypes(program, before, now, isInput, name)
  })
}

/** The ways to name each released export: as a value, and as a type with the fewest and the most arguments. */
function listUses(program) {
  const checker = program.getTypeChecker()
  const resolve = (symbol) => (symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)
  const exportsOf = (symbol) => checker.getExportsOfModule(resolve(symbol))
  const uses = []
  for (const entry of exportsOf(checker.getSymbolAtLocation(program.getSourceFile(pathOf('before.d.ts'))))) {
    for (const exported of exportsOf(entry)) {
      const name = `${entry.name}.${exported.name}`
      const { flags, declarations } = resolve(exported)
      if (flags & ts.SymbolFlags.Value) uses.push({ name, isInput: false, type: (side) => `typeof ${side}.${name}` })
      if (!(flags & ts.SymbolFlags.Type)) continue
      const all = declarations[0].typeParameters ?? []
      for (const list of new Set([all, all.filter((parameter) => !parameter.default)].map(typeArguments))) {
        uses.push({ name, isInput: WRITTEN.test(exported.name), type: (side) => `${side}.${name}${list}` })
      }
    }
  }
  return uses
}

function typeArguments(parameters) {
  const types = parameters.map((parameter) => (parameter.constraint ? (parameter.default?.getText() ?? 'any') : DATA))
  return types.length > 0 ? `<${types.join(', ')}>` : ''
}
