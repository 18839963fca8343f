import { headers } from 'next/headers'
import { isLanguage, type Language } from './texts'

/** The visitor's own choice if it is one of ours, else the best match for Accept-Language, else English. */
export async function pickLanguage(choice: unknown): Promise<{ language: Language; locale: string }> {
  if (isLanguage(choice)) return { language: choice, locale: choice }
  for (const locale of acceptedLocales((await headers()).get('accept-language') ?? '')) {
    // The region stays in the locale: en-GB and en-US read 03/04/2026 as different days.
    if (isLanguage(locale.language)) return { language: locale.language, locale: locale.baseName }
  }
  return { language: 'en', locale: 'en' }
}

function acceptedLocales(header: string): Intl.Locale[] {
  return header
    .split(',')
    .map((entry) => entry.split(/;\s*q=/i))
    .map(([tag = '', weight = '1']) => ({ tag: tag.trim(), weight: Number(weight) }))
    .filter(({ weight }) => weight > 0)
    .sort((a, b) => b.weight - a.weight)
    .flatMap(({ tag }) => {
      try {
        return [new Intl.Locale(tag)]
      } catch {
        // Such as the wildcard `*`.
        return []
      }
    })
}
