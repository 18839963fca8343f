import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { type Example, examples } from '../../../_site/examples'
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
  return (
    <>
      <div className={styles.intro}>
        <h1>{example.title}</h1>
        <p>{example.summary}</p>
        <p>
          <strong>Try it.</strong> {example.tryThis}
        </p>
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
