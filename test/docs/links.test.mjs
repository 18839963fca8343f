import { existsSync, readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import GithubSlugger from 'github-slugger'
import { marked } from 'marked'
import { expect, test } from 'vitest'
import { root } from '../../scripts/shell.mjs'
import { pages } from './blocks.mjs'

const read = (path) => readFileSync(join(root, path), 'utf8')

function tokensOf(markdown, types) {
  const tokens = []
  marked.walkTokens(marked.lexer(markdown), (token) => void tokens.push(token))
  return tokens.filter(({ type }) => types.includes(type))
}

/** Where a page's links and pictures lead, but for other sites. */
function targetsOf(path, markdown = read(path)) {
  const hrefs = tokensOf(markdown, ['link', 'image']).map(({ href }) => href)
  return hrefs
    .filter((href) => !/^https?:/.test(href))
    .map((href) => href.split('#'))
    .map(([file, anchor]) => ({ file: file ? posix.join(path, '..', file) : path, anchor }))
}

const anchors = new Map()
function anchorsOf(path) {
  const slugger = new GithubSlugger()
  if (!anchors.has(path))
    anchors.set(
      path,
      tokensOf(read(path), ['heading']).map(({ text }) => slugger.slug(text)),
    )
  return anchors.get(path)
}

const isDead = ({ file, anchor }) => !existsSync(join(root, file)) || (anchor && !anchorsOf(file).includes(anchor))
const isShipped = ({ file }) => /^(docs\/|README\.md$|LICENSE$)/.test(file)

for (const { path } of pages) {
  test(`the links of ${path} work, in the installed package too`, () => {
    expect(targetsOf(path).filter((target) => isDead(target) || !isShipped(target))).toEqual([])
  })
}

test('the links of CONTRIBUTING.md work', () => {
  expect(targetsOf('CONTRIBUTING.md').filter(isDead)).toEqual([])
})

test('the index lists every page', () => {
  const listed = ['README.md', 'docs/README.md', ...targetsOf('docs/README.md').map(({ file }) => file)]
  expect(pages.map(({ path }) => path).filter((path) => !listed.includes(path))).toEqual([])
})

test.each(['[a](nothing.md)', '[a](input.md#nothing)', '[a](#nothing)', '| a |\n| - |\n| ![a](nothing.png) |'])(
  'finds that %j is dead',
  (markdown) => {
    expect(targetsOf('docs/README.md', markdown).filter(isDead)).toHaveLength(1)
  },
)
