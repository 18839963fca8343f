import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { type Listed, readContents } from '../../../_site/manual/contents'
import { manualPages, readManual, urlOf } from '../../../_site/manual/files'
import { toHtml } from '../../../_site/manual/to-html'
import styles from '../manual.module.css'

interface Props {
  params: Promise<{ path?: string[] }>
}

const START = {
  title: 'Start',
  pages: [
    { title: 'All pages', url: '/docs', examples: [] },
    { title: 'Tutorial', url: '/docs/tutorial', examples: [] },
    { title: 'Troubleshooting', url: '/docs/troubleshooting', examples: [] },
  ],
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { markdown } = await find(params)
  return { title: /^# (.*)/.exec(markdown)?.[1]?.replaceAll('`', '') }
}

export default async function ManualPage({ params }: Props): Promise<ReactNode> {
  const { url, path, markdown } = await find(params)
  const tasks = [START, ...readContents()]
  const listed = tasks.flatMap(({ pages }): Listed[] => pages).find((page) => page.url === url)
  return (
    <div className={styles.manual}>
      <div>
        <p className={styles.beside}>
          <a href="#contents">Contents</a>
          {listed?.examples.map(({ slug, title }) => (
            <a key={slug} href={`/examples/${slug}`}>
              Try it: {title}
            </a>
          ))}
        </p>
        {/* biome-ignore lint/security/noDangerouslySetInnerHtml: it is made from this repository's own docs/ */}
        <article dangerouslySetInnerHTML={{ __html: await toHtml(path, markdown) }} />
      </div>
      <nav id="contents" aria-label="Manual">
        {tasks.map(({ title, pages }) => (
          <div key={title}>
            <h2>{title}</h2>
            {pages.map((page) => (
              <a key={page.url} href={page.url} aria-current={page.url === url ? 'page' : undefined}>
                {page.title}
              </a>
            ))}
          </div>
        ))}
      </nav>
    </div>
  )
}

/** The URL is only compared with those of the pages, so it can name no other file. */
async function find(params: Props['params']): Promise<{ url: string; path: string; markdown: string }> {
  const url = ['/docs', ...((await params).path ?? [])].join('/')
  const path = manualPages().find((page) => urlOf(page) === url) ?? notFound()
  return { url, path, markdown: readManual(path) }
}
