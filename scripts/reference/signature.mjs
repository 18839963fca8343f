/** Declarations and types as text for a reader: `signaturesOf` and `textOf`. */
import ts from 'typescript'

const LINE = 100
/** A type that is longer than this is there for the compiler, and tells a reader less than its description does. */
const READABLE = 220

/** A type on one line, without comments and without the `| undefined` of an optional member. */
export function textOf(node) {
  return node
    .getText()
    .replace(/\/\*\*.*?\*\/|import\("[^"]+"\)\./gs, '')
    .replace(/\s+/g, ' ')
    .replace(/(readonly )?'~\w+'\??: [^;]+; /g, '')
    .replace(/; }/g, ' }')
    .replace(ts.isTypeNode(node) && node.parent.questionToken ? / \| undefined$/ : /$^/, '')
    .replace(/^\((\(.*=>.*)\)$/, '$1')
}

/** None for an interface, whose members say it all. `resolve` gives the symbol for the name of a type. */
export function signaturesOf(node, resolve) {
  const name = node.name.getText()
  if (ts.isMethodSignature(node)) return [`(${node.parameters.map(textOf).join(', ')}) => ${textOf(node.type)}`]
  if (ts.isFunctionDeclaration(node)) return [callOf(`function ${name}`, node)]
  if (ts.isClassDeclaration(node))
    return node.members.filter(ts.isConstructorDeclaration).map((it) => callOf(`new ${name}`, it))
  if (ts.isInterfaceDeclaration(node)) return []

  const type = textOf(node.type)
  if (ts.isTypeAliasDeclaration(node)) {
    const parameters = node.typeParameters?.map((parameter) => parameter.name.text).join(', ')
    const isReadable = type.length <= READABLE && !ts.isConditionalTypeNode(node.type)
    return [`type ${name}${parameters ? `<${parameters}>` : ''}${isReadable ? ` = ${type}` : ''}`]
  }
  const calls = callsOf(node, resolve).map((call) => callOf(name, call))
  return [`const ${name}: ${type.length <= READABLE ? type : type.replace(/<.*/, '')}`, ...calls]
}

/** The call signatures of a constant whose type is an interface, such as `withForm`. */
export function callsOf(node, resolve) {
  const typeName = ts.isVariableDeclaration(node) && node.type.typeName
  const members = (typeName && resolve(typeName)?.declarations?.[0].members) || []
  return members.filter(ts.isCallSignatureDeclaration)
}

function callOf(start, { parameters, type }) {
  const whole = parameters.map(parameterOf)
  const end = type ? `: ${textOf(type)}` : ''
  if ([...whole, end].some(({ length }) => length > READABLE / 1.5)) {
    return `${start}(${whole.map((parameter) => parameter.replace(/:.*/, '')).join(', ')})`
  }
  const line = `${start}(${whole.join(', ')})${end}`
  return line.length <= LINE ? line : `${start}(\n${whole.map((parameter) => `  ${parameter},\n`).join('')})${end}`
}

function parameterOf({ name, questionToken, type }) {
  return `${ts.isIdentifier(name) ? name.text : 'props'}${questionToken ? '?' : ''}: ${textOf(type)}`
}
