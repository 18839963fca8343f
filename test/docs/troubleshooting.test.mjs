import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { root } from '../../scripts/shell.mjs'
import { readMessages } from './messages.mjs'

/** Thrown and caught inside the library. */
const NEVER_SEEN = ['A parser threw', 'Not a draft']

const { reported, all } = readMessages()
const page = readFileSync(join(root, 'docs/troubleshooting.md'), 'utf8')
const quotes = page.match(/(?<=“).+?(?=”)/g).map((quote) => quote.replaceAll('\\', ''))

test('each error and warning is quoted', () => {
  const unquoted = reported.filter((message) => !quotes.some((quote) => message.includes(quote)))
  expect(unquoted.sort()).toEqual(NEVER_SEEN)
})

test('each quote is a text of the library', () => {
  expect(quotes.filter((quote) => !all.some((text) => text.includes(quote)))).toEqual([])
})
