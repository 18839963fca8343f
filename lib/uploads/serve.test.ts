import { expect, test } from 'vitest'
import { postedContent } from './field/posted-file.js'
import { serve } from './serve.js'

const fileOf = (type, name = 'a') => postedContent(new File(['0123456789'], name, { type }))

test.each([
  ['image/png', 'image/png', 'inline'],
  ['video/mp4', 'video/mp4', 'inline'],
  ['image/svg+xml', 'image/svg+xml', 'attachment'],
  ['video/x+xml', 'video/x+xml', 'attachment'],
  ['text/html', 'text/html', 'attachment'],
  ['application/pdf', 'application/pdf', 'attachment'],
  ['text/javascript', 'application/octet-stream', 'attachment'],
])('%s is served as %s, %s', (type, served, disposition) => {
  expect(Object.fromEntries(serve(fileOf(type)).headers)).toMatchObject({
    'content-type': served,
    'content-disposition': `${disposition}; filename*=UTF-8''a`,
    'content-security-policy': expect.stringMatching(/^sandbox(?!.*scripts)/),
    'x-content-type-options': 'nosniff',
    'content-length': '10',
  })
})

test('a name stays text in the header', () => {
  const { headers } = serve(fileOf('image/png', `a"; b='ü'(1).png`), undefined, { download: true })
  expect(headers.get('content-disposition')).toBe("attachment; filename*=UTF-8''a%22%3B%20b%3D%27%C3%BC%27%281%29.png")
})

test.each([
  ['bytes=2-4', 206, '234', 'bytes 2-4/10'],
  ['bytes=8-', 206, '89', 'bytes 8-9/10'],
  ['bytes=8-99', 206, '89', 'bytes 8-9/10'],
  ['bytes=-3', 206, '789', 'bytes 7-9/10'],
  ['bytes=10-', 416, '', 'bytes */10'],
  ['bytes=0-1,4-5', 200, '0123456789', null],
])('Range: %s', async (range, ...expected) => {
  const response = serve(fileOf('video/mp4'), new Request('http://127.0.0.1', { headers: { range } }))
  expect([response.status, await response.text(), response.headers.get('content-range')]).toEqual(expected)
})
