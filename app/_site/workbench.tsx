import type { ReactNode } from 'react'
import type { Example } from './examples'
import { Source } from './source'
import styles from './workbench.module.css'

/** An example, live, beside its source. With `scripts` false, the browser itself refuses to run any in it. */
export function Workbench({ example, scripts }: { example: Example; scripts: boolean }): ReactNode {
  return (
    <div className={styles.bench}>
      <section aria-label="Live example" className={styles.live}>
        {/* A plain GET form, so that the switch needs no JavaScript either. */}
        <form className={styles.toolbar}>
          <a href={`/${example.slug}`}>Open /{example.slug}</a>
          <button type="submit" role="switch" aria-checked={scripts} name="js" value={scripts ? 'off' : 'on'}>
            JavaScript
            <span aria-hidden>{scripts ? 'on' : 'off'}</span>
          </button>
        </form>
        <iframe
          title={example.title}
          src={`/${example.slug}`}
          sandbox={scripts ? undefined : 'allow-forms allow-same-origin'}
        />
      </section>
      <Source example={example} />
    </div>
  )
}
