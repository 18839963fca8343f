import { expect, test } from 'vitest'
import { COOKIE, readCookie, writeCookie } from './cookie.js'
import { flash } from './index.js'
import { markShown, wasShown } from './shown.js'

test.each(['Saved', '1.5; a=b, "c" 100%', 'Two\nlines', '保存しました 🎉', '<b>bold</b>'])('keeps %j', (text) => {
  expect(writeCookie(text)).toMatch(/^[\w.-]+$/)
  expect(readCookie(writeCookie(text))).toEqual({ id: expect.any(String), text })
})

test.each(['a', '保', '🎉', '\ud800'])('cuts a long run of %j to fit a cookie, between characters', (character) => {
  const value = writeCookie(`.${character.repeat(5000)}`)
  expect(`${COOKIE}=${encodeURIComponent(value)}`.length).toBeLessThan(4000)
  expect(readCookie(value).text).toMatch(new RegExp(`^\\.(?:${character.toWellFormed()}){499,}…$`))
})

test.each([undefined, '', 'Saved', writeCookie(''), `${writeCookie('abc')}a`, writeCookie('Saved').replace(/^1/, '2')])(
  '%j is none',
  (value) => {
    expect(readCookie(value)).toBeUndefined()
  },
)

test('the process forgets the oldest of many shown messages', () => {
  for (let id = 0; id <= 10_000; id++) markShown(String(id))
  expect(['0', '1', '10000'].map(wasShown)).toEqual([false, true, true])
})

test('flash refuses what is no text', async () => {
  await expect(flash({ text: 'Saved' })).rejects.toThrow(/needs text.*not object/)
})
