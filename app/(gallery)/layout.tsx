import type { ReactNode } from 'react'
import { SiteBar } from '../_site/site-bar'
import styles from './gallery.module.css'

export default function GalleryLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <SiteBar />
      <main className={styles.page}>{children}</main>
    </>
  )
}
