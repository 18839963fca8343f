import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { type Example, examples } from '../../../_site/examples'
import { readContents } from '../../../_site/manual/contents'
import { Workbench } from '../../../_site/workbench'
import styles from '../../gallery.module.css'

interface Props {
  params: Promise<{ slug: string }>
  searchParams: Promise<{ js?: string }>
}

export async function generateMetadata({ params }: Props): Promise<Metadata> {
  const { title, summary } = find((await params).slug)
  return { title, description: summary }
}

export default async function ExamplePage({ params, searchParams }: Props): Promise<ReactNode> {
  const example = find((await params).slug)
  const scripts = (await searchParams).js !== 'off'
  const pages = readContents().flatMap((task) => task.pages)
  const guide = pages.find((page) => page.examples.includes(example))
  return (
    <>
      <div className={styles.intro}>
        <h1>{example.title}</h1>
        <p>{example.summary}</p>
        <p>
          <strong>Try it.</strong> {example.tryThis}
        </p>
        {guide && (
          <p>
            <strong>The guide:</strong> <a href={guide.url}>{guide.title}</a>
          </p>
        )}
      </div>
      <Workbench example={example} scripts={scripts} />
      <nav aria-label="Examples" className={styles.others}>
        {examples.map(({ slug, title }) => (
          <a
            key={slug}
            href={`/examples/${slug}${scripts ? '' : '?js=off'}`}
            aria-current={slug === example.slug ? 'page' : undefined}
          >
            {title}
          </a>
        ))}
      </nav>
    </>
  )
}

function find(slug: string): Example {
  return examples.find((example) => example.slug === slug) ?? notFound()
}
