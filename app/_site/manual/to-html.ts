/** `toHtml`: a page of the manual, with its code highlighted and its links led to where the gallery serves them. */
import { posix } from 'node:path'
import GithubSlugger from 'github-slugger'
import { Marked, Renderer, type Token, type Tokens } from 'marked'
import { codeToHtml } from 'shiki'
import { HIGHLIGHTING } from '../highlighting'
import { readManual, urlOf } from './files'

const rendered = new Map<string, string>()

export async function toHtml(path: string, markdown: string): Promise<string> {
  const html = rendered.get(markdown) ?? (await converterFor(path).parse(markdown))
  rendered.set(markdown, html)
  return html
}

function converterFor(path: string): Marked {
  const slugger = new GithubSlugger()
  return new Marked({
    async: true,
    walkTokens: (token) => prepare(token, path),
    renderer: {
      code: ({ text }) => text,
      // The pages' only HTML is comments, which hold their tests.
      html: () => '',
      heading({ depth, text, tokens }) {
        return `<h${depth} id="${slugger.slug(text)}">${this.parser.parseInline(tokens)}</h${depth}>`
      },
      // An empty corner is no header. `false` leaves every other cell to marked.
      tablecell: ({ text }) => (text ? false : '<td></td>'),
      // A wide table scrolls, and a keyboard must be able to scroll it.
      table(token) {
        return `<div role="group" aria-label="Table" tabindex="0">${Renderer.prototype.table.call(this, token)}</div>`
      },
    },
  })
}

async function prepare(token: Token, path: string): Promise<void> {
  if (token.type === 'code') token.text = await highlight(token as Tokens.Code)
  if (token.type === 'link')
    token.href = token.href.replace(/^[^#:]+\.md/, (to: string) => urlOf(posix.join(path, '..', to)))
  if (token.type === 'image') {
    token.href = `data:image/svg+xml;base64,${Buffer.from(readManual(posix.join(path, '..', token.href))).toString('base64')}`
  }
}

function highlight({ text, lang }: Tokens.Code): Promise<string> {
  // Each grammar takes long to load, and that of TSX reads the other scripts too.
  return codeToHtml(text, /^[jt]s/.test(lang ?? '') ? HIGHLIGHTING : { ...HIGHLIGHTING, lang: 'text' })
}
