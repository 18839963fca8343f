import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import ts from 'typescript'
import { describe, expect, test } from 'vitest'
import { referencePages } from '../../scripts/reference/pages.mjs'
import { readReference } from '../../scripts/reference/read.mjs'
import { root } from '../../scripts/shell.mjs'
import { compileWith, pathOf } from '../overlay.mjs'

const entries = readReference()
const saved = Object.fromEntries(
  readdirSync(join(root, 'docs/reference'))
    .map((name) => `docs/reference/${name}`)
    .map((path) => [path, readFileSync(join(root, path), 'utf8').replaceAll('\r\n', '\n')]),
)
const namesOf = (topics) => topics.map(({ name }) => name)

test('docs/reference/ is what `npm run reference` writes', () => {
  expect(saved).toEqual(referencePages(entries))
})

describe.each(entries)('$name', ({ topics }) => {
  const exported = topics.filter(({ isExported }) => isExported)

  test('every export has an entry', () => {
    const headings = Object.values(saved).flatMap((markdown) => markdown.match(/(?<=^## `).+(?=`$)/gm))
    expect(exported).not.toEqual([])
    expect(headings).toEqual(expect.arrayContaining(namesOf(exported)))
  })

  test('every export has an @example', () => {
    expect(namesOf(exported.filter(({ examples }) => !examples.some(Boolean)))).toEqual([])
  })

  test('every export, option and member has a description', () => {
    const members = topics.flatMap(({ name, members }) => members.map((it) => ({ ...it, name: `${name}.${it.name}` })))
    expect(namesOf([...topics, ...members].filter(({ description }) => !description))).toEqual([])
  })

  test('every option is in an example', () => {
    const examples = topics.flatMap((topic) => topic.examples).join('\n')
    const options = topics
      .filter(({ name, isValue }) => isValue || /Options$/.test(name))
      .flatMap(({ members }) => members)
    expect(namesOf(options).filter((name) => !new RegExp(`\\b${name}\\b`).test(examples))).toEqual([])
  })
})

/** An example is a fragment: it may use names that it does not declare, whose types are then unknown, and may `return`. */
const OF_A_FRAGMENT = [1108, 2304, 2307, 2552, 7006, 7031, 18004]

test('the examples use the library as its types say', () => {
  const exported = entries.flatMap(({ name: entry, topics }) =>
    topics.filter(({ isExported }) => isExported).map(({ name, isValue }) => ({ entry, name, isValue })),
  )
  function withImports(code) {
    const isUsed = ({ name }) => new RegExp(`\\b${name}\\b`).test(code)
    const isDeclared = ({ name }) => new RegExp(`(const|function|import) ({[^}]*)?${name}\\b`).test(code)
    const needed = exported.filter((one) => isUsed(one) && !isDeclared(one))
    const imports = needed.map(
      ({ entry, name, isValue }) => `import ${isValue ? '' : 'type '}{ ${name} } from '${entry}'`,
    )
    return [...imports, "import * as z from 'zod'", code].join('\n')
  }
  const files = entries
    .flatMap(({ topics }) => topics)
    .flatMap(({ name, examples }) => examples.map((code) => [name, withImports(code)]))
    .map(([name, text], index) => [`example-${index}-${name}.tsx`, text])
  const given = "declare global { const withUser: import('withform').WithForm<{ user: { id: number } }> }"
  const program = compileWith({ ...Object.fromEntries(files), 'given.ts': given })
  const errors = files.flatMap(([path]) => {
    const source = program.getSourceFile(pathOf(path))
    return [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)]
      .filter(({ code }) => !OF_A_FRAGMENT.includes(code))
      .map(({ code, messageText }) => `${path}: ${code} ${ts.flattenDiagnosticMessageText(messageText, ' ')}`)
  })
  expect(errors).toEqual([])
})
