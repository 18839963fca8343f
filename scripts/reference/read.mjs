/** `readReference`: what the built package's declarations and their JSDoc say of each export. */
import { join, sep } from 'node:path'
import ts from 'typescript'
import { entries } from '../package.mjs'
import { root } from '../shell.mjs'
import { callsOf, signaturesOf, textOf } from './signature.mjs'

const DIST = join(root, 'dist/').replaceAll(sep, '/')

/**
 * Gives each entry's `name` and `topics`. A topic is an export, or a documented type that is not exported but that one
 * leads to, such as what a handler gets. Each is given once, under the first entry that has it.
 */
export function readReference() {
  const roots = entries.map(({ types }) => types)
  // Only the package's own declarations are read, so those of its peers are not even parsed.
  const host = ts.createCompilerHost({})
  const getSourceFile = (path, version) => (path.startsWith(DIST) ? host.getSourceFile(path, version) : undefined)
  const options = { module: ts.ModuleKind.NodeNext, types: [], noLib: true }
  const program = ts.createProgram(roots, options, { ...host, getSourceFile })
  const checker = program.getTypeChecker()
  const original = (symbol) => (symbol?.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol)

  const exportsByEntry = roots.map((path) => {
    const source = program.getSourceFile(path)
    if (!source) throw new Error(`${path} is not built. Run \`npm run build:lib\`.`)
    return checker.getExportsOfModule(checker.getSymbolAtLocation(source)).map(original)
  })
  const exported = new Set(exportsByEntry.flat())
  const resolve = (name) => original(checker.getSymbolAtLocation(name))
  const context = { exported, resolve, topics: new Set(exported) }

  for (const symbols of exportsByEntry) {
    // The loop also visits what it appends.
    for (const symbol of symbols) {
      const found = [...relatedTo(symbol, context)].filter((other) => !context.topics.has(other))
      for (const other of found) context.topics.add(other)
      symbols.push(...found)
    }
  }
  return entries.map(({ name }, index) => ({
    name,
    topics: exportsByEntry[index].map((symbol) => readTopic(symbol, context)),
  }))
}

function readTopic(symbol, context) {
  const { declarations, name, flags } = symbol
  const docs = declarations.map(docsOf)
  return {
    symbol,
    name,
    isExported: context.exported.has(symbol),
    isValue: Boolean(flags & ts.SymbolFlags.Value),
    description: docs.find(({ description }) => description)?.description,
    examples: docs.flatMap(({ examples }) => examples),
    signatures: declarations.flatMap((node) => signaturesOf(node, context.resolve)),
    members: declarations.flatMap((node) => membersOf(node, context)),
    bases: declarations.flatMap((node) => basesOf(node, context)).filter((base) => context.topics.has(base)),
    related: [...relatedTo(symbol, context)].filter((other) => other !== symbol),
  }
}

function docsOf(node) {
  const comment = ts.getJSDocCommentsAndTags(node).findLast(ts.isJSDoc)
  const tags = (name) => comment?.tags?.filter(({ tagName }) => tagName.text === name) ?? []
  const texts = (name) => tags(name).map((tag) => ts.getTextOfJSDocComment(tag.comment))
  return {
    description: ts.getTextOfJSDocComment(comment?.comment),
    examples: texts('example'),
    fallback: texts('default')[0],
  }
}

/** A last sentence such as "Default 20." or "By default UTC." does for a `@default`. */
function withDefault(docs) {
  const { rest, fallback } =
    /^(?<rest>.+\.)\s(?:Default|By\sdefault),?\s(?<fallback>.+)\.$/s.exec(docs.description)?.groups ?? {}
  return fallback ? { ...docs, description: rest, fallback } : docs
}

const isMember = (node) => node.name && !/^['"]~/.test(node.name.getText())

/** Those of an interface and those of its bases that are no topics, and those that a signature spells out as its options. */
function membersOf(node, context, prefix = '') {
  const hasOwn = ts.isInterfaceDeclaration(node) || ts.isClassDeclaration(node)
  const holders = hasOwn ? [node] : [node, ...callsOf(node, context.resolve)].flatMap(literalsIn)
  const own = holders.flatMap(({ members }) => members.filter((member) => isMember(member) && member.type))
  const bases = basesOf(node, context).filter((base) => !context.topics.has(base))
  const members = own.flatMap((member) => {
    const name = prefix + member.name.getText().replaceAll("'", '')
    const type = ts.isMethodSignature(member) ? signaturesOf(member)[0] : textOf(member.type)
    const row = { name, type, isOptional: Boolean(member.questionToken), ...withDefault(docsOf(member)) }
    return [row, ...membersOf(member, context, `${name}.`)]
  })
  const inherited = bases.flatMap(({ declarations }) => membersOf(declarations[0], context))
  return [...members, ...inherited.filter(({ name }) => !members.some((member) => member.name === name))]
}

function literalsIn(node) {
  const isDocumented = ts.isTypeLiteralNode(node) && node.members.some((member) => docsOf(member).description)
  const isOptions =
    ts.isTypeLiteralNode(node) &&
    ts.isFunctionDeclaration(node.parent.parent) &&
    /^(options|{)/.test(node.parent.name.getText())
  return isDocumented || isOptions ? [node] : childrenOf(node).flatMap(literalsIn)
}

function basesOf(node, { resolve }) {
  const names = node.heritageClauses?.flatMap(({ types }) => types.map(({ expression }) => expression)) ?? []
  return names.map(resolve).filter((base) => base?.declarations)
}

/** The topics that a declaration names, also by way of types that are none. */
function relatedTo(symbol, context, seen = new Set()) {
  const bases = symbol.declarations.flatMap((node) => basesOf(node, context))
  const nodes = symbol.declarations.flatMap((node) => [node, ...callsOf(node, context.resolve)])
  const named = nodes.flatMap(typeNamesIn).map(context.resolve)
  const related = new Set()
  for (const other of named) {
    if (!other?.declarations || other.flags & ts.SymbolFlags.TypeParameter || seen.has(other)) continue
    seen.add(other)
    const isTopic = context.exported.has(other) || (!bases.includes(other) && hasDocumentedMembers(other, context))
    for (const found of isTopic ? [other] : relatedTo(other, context, seen)) related.add(found)
  }
  return related
}

function hasDocumentedMembers({ declarations }, context) {
  return membersOf(declarations[0], context).some(({ description }) => description)
}

function typeNamesIn(node) {
  if (ts.isTypeElement(node) && node.name && !isMember(node)) return []
  const name = node.typeName ?? node.qualifier ?? (ts.isExpressionWithTypeArguments(node) ? node.expression : undefined)
  // What a call takes is listed under the value that can be called.
  const inner = childrenOf(node).filter((child) => !ts.isCallSignatureDeclaration(child))
  return [...(name ? [name] : []), ...inner.flatMap(typeNamesIn)]
}

function childrenOf(node) {
  const children = []
  node.forEachChild((child) => void children.push(child))
  return children
}
