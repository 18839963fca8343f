import type { ReactNode } from 'react'
import { examples, signUpExample } from '../_site/examples'
import { Workbench } from '../_site/workbench'
import styles from './gallery.module.css'

export default async function Home({ searchParams }: { searchParams: Promise<{ js?: string }> }): Promise<ReactNode> {
  const { js } = await searchParams
  return (
    <>
      <div className={styles.hero}>
        <h1>
          Forms for Next.js where <em>nobody types anything twice</em>
        </h1>
        <p>One line on the server, one hook in the browser, your own markup. The same with and without JavaScript.</p>
      </div>
      <Workbench example={signUpExample} scripts={js !== 'off'} />
      <h2 id="examples" className={styles.section}>
        Examples
      </h2>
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
