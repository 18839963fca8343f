import type { ReactNode } from 'react'
import styles from './site-bar.module.css'

/** The bar at the top of every page. Its children are further links. */
export function SiteBar({ children }: { children?: ReactNode }): ReactNode {
  return (
    <header className={styles.bar}>
      <a href="/" className={styles.brand}>
        withform
      </a>
      <nav aria-label="Site">
        {children}
        <a href="/#examples">All examples</a>
        <a href="/docs">Manual</a>
      </nav>
    </header>
  )
}
