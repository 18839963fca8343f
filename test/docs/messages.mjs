/** `readMessages`: the texts that lib/ throws or logs. */
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { root } from '../../scripts/shell.mjs'

const REPORTER = /^(\w*Error|console\.(warn|error)|warnOnce)$/

/** Gives those that are `reported`, and `all` the strings in lib/. What is computed in one stands as "…". */
export function readMessages() {
  const reported = []
  const all = []
  function visit(node) {
    if (ts.isStringLiteralLike(node) || ts.isTemplateExpression(node)) all.push(textOf(node))
    const isCall = ts.isCallExpression(node) || ts.isNewExpression(node)
    if (isCall && REPORTER.test(node.expression.getText())) reported.push(...(node.arguments ?? []).map(textOf))
    node.forEachChild(visit)
  }

  const paths = readdirSync(join(root, 'lib'), { recursive: true }).filter((path) => /^[^.]+\.tsx?$/.test(path))
  for (const path of paths) {
    visit(ts.createSourceFile(path, readFileSync(join(root, 'lib', path), 'utf8'), ts.ScriptTarget.Latest, true))
  }
  // With fewer than three words, it only passes another message on.
  return { reported: reported.filter((text) => text.match(/\w+/g)?.length >= 3), all: [...all, ...reported] }
}

function textOf(node) {
  if (ts.isStringLiteralLike(node)) return node.text
  if (ts.isBinaryExpression(node)) return textOf(node.left) + textOf(node.right)
  if (!ts.isTemplateExpression(node)) return '…'
  return [node.head, ...node.templateSpans.map(({ literal }) => literal)].map(({ text }) => text).join('…')
}
