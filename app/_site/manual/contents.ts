/** `readContents`: the manual's pages and the examples by task, as the tables of its index have them. */
import { marked, type Tokens } from 'marked'
import { type Example, examples } from '../examples'
import { INDEX, readManual, urlOf } from './files'

export interface Listed {
  title: string
  url: string
  examples: Example[]
}

type Row = [page: Tokens.TableCell, about: Tokens.TableCell, examples?: Tokens.TableCell]

export interface Task {
  title: string
  pages: Listed[]
}

export function readContents(): Task[] {
  const tasks: Task[] = []
  for (const token of marked.lexer(readManual(INDEX))) {
    if (token.type === 'heading' && token.depth === 2) tasks.push({ title: token.text, pages: [] })
    if (token.type === 'table') tasks.at(-1)?.pages.push(...token.rows.map(readRow))
  }
  return tasks
}

function readRow([page, _about, slugs]: Row): Listed {
  const { text, href } = page.tokens[0] as Tokens.Link
  return {
    title: text.replaceAll('`', ''),
    url: urlOf(href),
    examples: examples.filter(({ slug }) => slugs?.text.includes(`\`${slug}\``)),
  }
}
