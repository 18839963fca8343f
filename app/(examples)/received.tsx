import type { ReactNode } from 'react'
import styles from './received.module.css'

/** For the examples that store nothing: the typed data that reached the handler, which sent it back. */
export function Received({ data, title = 'The handler received' }: { data: unknown; title?: string }): ReactNode {
  return (
    <div role="status" className={styles.received}>
      {data !== undefined && (
        <div className="success">
          <strong>{title}</strong>
          <pre>{JSON.stringify(data, null, 2)}</pre>
        </div>
      )}
    </div>
  )
}
