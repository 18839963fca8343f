/** The manual as it lies in docs/: `manualPages`, `readManual`, and `urlOf` for where a page is served. */
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const INDEX = 'README.md'

/** Each page's path in docs/, such as `guides/lists.md`. */
export function manualPages(): string[] {
  const paths = readdirSync(join(process.cwd(), 'docs'), { recursive: true, encoding: 'utf8' })
  return paths.filter((path) => path.endsWith('.md')).map((path) => path.replaceAll('\\', '/'))
}

export function readManual(path: string): string {
  return readFileSync(join(process.cwd(), 'docs', path), 'utf8')
}

export function urlOf(path: string): string {
  if (path === `../${INDEX}`) return '/'
  return path === INDEX ? '/docs' : `/docs/${path.replace(/\.md$/, '')}`
}
