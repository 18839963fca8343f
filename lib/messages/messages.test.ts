import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { describe, expect, test } from 'vitest'
import * as z from 'zod'
import { english } from '../core/english.js'
import { say, showBytes } from '../core/index.js'
import { json } from '../fields/index.js'
import { parseForm, withForm } from '../index.js'
import { gate } from '../server/call.fixture.js'
import { de } from './de.js'
import { es } from './es.js'
import { fr } from './fr.js'
import { ja } from './ja.js'
import { pt } from './pt.js'
import { zh } from './zh.js'

const languages = { de, es, fr, ja, pt, zh }
const formsOf = (message) => (typeof message === 'string' ? [message] : Object.values(message))
const placeholders = (text) => (text.match(/\{\w+\}/g) ?? []).sort()
const day = new Date('2026-03-24T00:00Z')

describe.each(Object.entries(languages))('%s', (language, messages) => {
  test('is plain data with the keys of English', () => {
    expect(Object.keys(messages).sort()).toEqual([...Object.keys(english), 'language'].sort())
    expect(messages.language).toBe(language)
    expect(JSON.parse(JSON.stringify(messages))).toEqual(messages)
  })

  test('has the placeholders of English in every form', () => {
    for (const [key, original] of Object.entries(english)) {
      const expected = placeholders(formsOf(original).at(-1))
      for (const form of formsOf(messages[key])) expect(placeholders(form), key).toEqual(expected)
    }
  })

  test('leaves nothing in English but units, and has only its own plural forms', () => {
    const { pluralCategories } = new Intl.PluralRules(language).resolvedOptions()
    for (const [key, original] of Object.entries(english)) {
      if (!key.endsWith('bytes')) expect(messages[key], key).not.toEqual(original)
      if (typeof messages[key] === 'string') continue
      expect(pluralCategories, key).toEqual(expect.arrayContaining(Object.keys(messages[key])))
    }
  })

  test.each([
    ['number', z.number(), 12.5],
    ['integer', z.int(), 12],
    ['date', z.date(), day],
    ['date', z.iso.date(), '2026-03-24'],
    ['shortYear', z.date(), day],
    ['noSuchDay', z.date(), day],
    ['dateTime', z.date(), new Date('2026-03-24T14:30Z')],
    ['time', z.iso.time(), '14:30'],
    ['dateOnly', z.iso.date(), '2026-03-24'],
    ['otherCalendar', z.date(), day],
    ['zoneName', z.date(), new Date('2026-03-24T14:30Z')],
    ['timeRange', z.date(), new Date('2026-03-24T14:30Z')],
    ['timeZone', z.iso.time(), '14:30'],
    ['email', z.email(), expect.stringMatching(/^\w+@example\.com$/)],
    ['url', z.url(), 'https://example.com'],
    ['json', json(z.record(z.string(), z.string())), expect.any(Object)],
  ])('the example in "%s" is accepted with any locale or none', async (key, schema, value) => {
    const [example] = /(?:\{".*\}|https:[\w/.]+|\w+@[\w.]+|\d[\d\s.,:/-]*\d)(?=）?$)/.exec(messages[key])
    for (const locale of [undefined, language, 'en-US']) {
      const result = await parseForm(z.object({ value: schema }), new URLSearchParams({ value: example }), { locale })
      expect(result, `${example} in ${locale}`).toMatchObject({ status: 'success', data: { value } })
    }
  })

  test('is the only language that its import brings into a bundle', async () => {
    const { outputFiles } = await build({
      stdin: { contents: `export * from './${language}.ts'`, resolveDir: fileURLToPath(new URL('.', import.meta.url)) },
      bundle: true,
      write: false,
      charset: 'utf8',
    })
    const all = Object.entries({ ...languages, english })
    expect(all.filter(([, { required }]) => outputFiles[0].text.includes(required)).map(([name]) => name)).toEqual([
      language,
    ])
  })
})

test.each([
  [de, 1, 'Es gibt 1 Problem'],
  [de, 0, 'Es gibt 0 Probleme'],
  [de, 2, 'Es gibt 2 Probleme'],
  [fr, 0, 'Il y a 0 problème'],
  [fr, 1, 'Il y a 1 problème'],
  [fr, 2, 'Il y a 2 problèmes'],
  [fr, 1e6, 'Il y a 1000000 problèmes'],
  [es, 0, 'Hay 0 problemas'],
  [es, 1, 'Hay 1 problema'],
  [pt, 1, 'Há 1 problema'],
  [pt, 2, 'Há 2 problemas'],
  [ja, 1, '1件の問題があります'],
  [zh, 2, '有 2 个问题'],
])('picks a plural form: %#', (messages, count, text) => {
  expect(say(messages, 'summary', { count })).toBe(text)
})

test('writes a size with the decimal sign and the unit of the language', () => {
  expect(showBytes(1.5 * 2 ** 20, fr)).toBe('1,5 Mo')
})

test('calls in several languages at once do not mix', async () => {
  const { open, opened } = gate()
  const action = withForm
    .use(({ next, formData }) => next({ language: formData.get('language') }))
    .extend({ messages: ({ ctx }) => languages[ctx.language], locale: ({ ctx }) => ctx.language })(
    z.object({ name: z.string(), code: z.string().refine(() => opened.then(() => false)), price: z.number().max(2) }),
    () => {},
  )
  const calls = ['de', 'en', 'ja', 'de'].map((language) => action({ language, code: 'x', price: '1,234' }))
  setTimeout(open)
  const inGerman = { name: [de.required], code: [de.invalid] }
  expect((await Promise.all(calls)).map(({ fieldErrors }) => fieldErrors)).toEqual([
    inGerman,
    { name: [english.required], code: [english.invalid], price: ['Enter 2 or less'] },
    { name: [ja.required], code: [ja.invalid], price: ['2以下の値を入力してください'] },
    inGerman,
  ])
})
