import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { PledgeForm } from './form'
import { pickLanguage } from './language'
import styles from './languages.module.css'
import { messages } from './messages'
import { texts } from './texts'

export const metadata: Metadata = { title: 'Languages' }

export default async function Page({ searchParams }: { searchParams: Promise<{ lang?: string }> }): Promise<ReactNode> {
  const { lang } = await searchParams
  const { language } = await pickLanguage(lang)
  return (
    <div className={styles.letter} lang={language}>
      <nav aria-label="Language">
        {Object.entries(texts).map(([code, { own }]) => (
          <a key={code} href={`?lang=${code}`} lang={code} aria-current={code === language}>
            {own}
          </a>
        ))}
      </nav>
      <PledgeForm text={texts[language]} messages={messages[language]} choice={lang} />
    </div>
  )
}
