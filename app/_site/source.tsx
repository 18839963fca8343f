import { readFile } from 'node:fs/promises'
import { join, posix } from 'node:path'
import { Fragment, type ReactNode } from 'react'
import { codeToTokens, type ThemedToken } from 'shiki'
import type { Example } from './examples'
import { HIGHLIGHTING } from './highlighting'
import styles from './source.module.css'

/** An example's real files, highlighted on the server. The tabs are radio buttons, so they need no JavaScript. */
export async function Source({ example }: { example: Example }): Promise<ReactNode> {
  const files = await Promise.all(
    example.files.map(async (file) => ({
      name: file.replaceAll('../', ''),
      lines: await highlight(posix.join('(examples)', example.slug, file)),
    })),
  )
  return (
    <fieldset aria-label="Source files" className={styles.source}>
      {files.map(({ name, lines }, index) => (
        <Fragment key={name}>
          <label>
            <input type="radio" name="file" defaultChecked={index === 0} className="visually-hidden" />
            {name}
          </label>
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it */}
          <section aria-label={`Source of ${name}`} tabIndex={0}>
            <pre>{lines.map(Line)}</pre>
          </section>
        </Fragment>
      ))}
    </fieldset>
  )
}

function Line(tokens: ThemedToken[], number: number): ReactNode {
  return (
    <Fragment key={number}>
      {tokens.map(({ offset, color, content }) => (
        <span key={offset} style={{ color }}>
          {content}
        </span>
      ))}
      {'\n'}
    </Fragment>
  )
}

const highlighted = new Map<string, ThemedToken[][]>()

async function highlight(path: string): Promise<ThemedToken[][]> {
  const code = await readFile(join(process.cwd(), 'app', path), 'utf8')
  const lines = highlighted.get(code) ?? (await codeToTokens(code.trimEnd(), HIGHLIGHTING)).tokens
  highlighted.set(code, lines)
  return lines
}
