import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { referencePages } from '../../scripts/reference/pages.mjs'
import { readReference } from '../../scripts/reference/read.mjs'
import { root } from '../../scripts/shell.mjs'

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
})
