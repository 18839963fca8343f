import { slug as anchorOf } from 'github-slugger'
import type { ReactNode } from 'react'
import { signUpExample } from '../_site/examples'
import { readContents, type Task } from '../_site/manual/contents'
import { Workbench } from '../_site/workbench'
import styles from './gallery.module.css'

export default async function Home({ searchParams }: { searchParams: Promise<{ js?: string }> }): Promise<ReactNode> {
  const { js } = await searchParams
  return (
    <>
      <div className={styles.hero}>
        <h1>
          Forms for Next.js <em>that keep what was typed</em>
        </h1>
        <p>
          One line on the server, one hook in the browser, your own markup. With and without JavaScript. Start with the{' '}
          <a href="/docs/tutorial">tutorial</a>.
        </p>
      </div>
      <Workbench example={signUpExample} scripts={js !== 'off'} />
      <div id="examples">
        {readContents().map((task) => (
          <Examples key={task.title} task={task} />
        ))}
      </div>
    </>
  )
}

function Examples({ task }: { task: Task }): ReactNode {
  const examples = task.pages.flatMap((page) => page.examples)
  if (examples.length === 0) return null
  return (
    <>
      <div className={styles.section}>
        <h2>{task.title}</h2>
        <a href={`/docs#${anchorOf(task.title)}`}>
          {task.pages.length} guides<span className="visually-hidden">: {task.title}</span>
        </a>
      </div>
      <ul className={styles.cards}>
        {examples.map(({ slug, title, summary, uses }) => (
          <li key={slug}>
            <h3>
              <a href={`/examples/${slug}`}>{title}</a>
            </h3>
            <p>{summary}</p>
            <p className={styles.uses}>
              {uses.map((name) => (
                <code key={name}>{name}</code>
              ))}
            </p>
          </li>
        ))}
      </ul>
    </>
  )
}
