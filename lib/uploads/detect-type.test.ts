import { gzipSync } from 'node:zlib'
import * as detector from 'file-type'
import { expect, test } from 'vitest'
import { detectType } from './detect-type.js'
import { fileLimits } from './field/check-file.js'
import { postedContent } from './field/posted-file.js'
import { PNG } from './uploads.fixture.js'

const MP4 = Buffer.from('\0\0\0\x18ftypmp42\0\0\0\0mp42isom')
const M4A = Buffer.from('\0\0\0\x18ftypM4A \0\0\0\0M4A isom')
const PDF = '%PDF-1.4\n1 0 obj\n<< >>\nendobj\n'
const SVG = '<?xml version="1.0"?>\n<!-- logo -->\n<svg xmlns="http://www.w3.org/2000/svg"/>'
const UTF16 = Buffer.from('\ufeffa,b\n1,2\n', 'utf16le')
const LATIN1 = Buffer.from('Straße;Größe\n', 'latin1')
// A tag of 128 kB, as with cover art, before the first frame.
const MP3 = Buffer.concat([
  Buffer.from('ID3\x03\0\0\0\x08\0\0'),
  Buffer.alloc(2 ** 17),
  Buffer.from('fffb9064', 'hex'),
  Buffer.alloc(64),
])

test.each([
  ['a PNG, whatever its label', PNG, 'text/plain', ['image/png'], 'image/png'],
  ['a PNG under a wildcard', PNG, '', ['video/*', 'image/*'], 'image/png'],
  ['a PNG labelled as a JPEG', PNG, 'image/jpeg', ['image/jpeg'], undefined],
  ['a PNG labelled as a CSV', PNG, 'text/csv', ['text/csv'], undefined],
  ['an MP4', MP4, '', ['video/mp4'], 'video/mp4'],
  ['an M4A, by its standard name', M4A, '', ['audio/mp4'], 'audio/mp4'],
  ['an MP3 with a large tag', MP3, '', ['audio/mpeg'], 'audio/mpeg'],
  ['an archive labelled as a video', gzipSync('x'), 'video/mp4', ['video/mp4'], undefined],
  ['bytes of no known type', Buffer.from([1, 2, 3, 4]), 'image/png', ['image/*', 'text/*'], undefined],
  ['a page labelled as an image', '<script>alert(1)</script>', 'image/png', ['image/*'], undefined],
  ['nothing labelled as an image', '', 'image/png', ['image/png'], undefined],
  ['a PDF that is all text', PDF, '', ['text/plain', 'application/pdf'], 'application/pdf'],
  ['the same as a CSV', PDF, 'text/csv', ['text/csv'], undefined],
  ['a CSV that Windows labels as Excel', 'a,b\n', 'application/vnd.ms-excel', ['text/csv'], 'text/csv'],
  ['a CSV that starts like a bitmap', 'BMI,height\n22,180\n', 'text/csv', ['image/*', 'text/csv'], 'text/csv'],
  ['the same as an image', 'BMI,height\n22,180\n', 'image/bmp', ['image/*'], undefined],
  ['a CSV in UTF-16', UTF16, '', ['text/csv'], 'text/csv'],
  ['a CSV in Latin-1', LATIN1, '', ['text/csv'], 'text/csv'],
  ['text, whose label picks among the allowed', 'a,b', 'text/csv', ['text/plain', 'text/csv'], 'text/csv'],
  ['text with no label under a wildcard', 'words', '', ['text/*'], 'text/plain'],
  ['JSON after a byte order mark', '\ufeff {"a":1}', '', ['application/json'], 'application/json'],
  ['words labelled as JSON', 'words', 'application/json', ['application/json'], undefined],
  ['an SVG that is named', SVG, '', ['image/svg+xml'], 'image/svg+xml'],
  ['an SVG under a wildcard', SVG, 'image/svg+xml', ['image/*'], undefined],
  ['a page labelled as an SVG', '<html></html>', 'image/svg+xml', ['image/svg+xml'], undefined],
])('%s', async (_, content, label, allowed, expected) => {
  const file = postedContent(new File([content], 'file', { type: label }))
  expect(await detectType(detector, file, allowed)).toBe(expected)
})

test('a type that no content can show is a fault of the set-up', async () => {
  const checking = fileLimits({ maxBytes: 100 }, { types: ['image/pgn'] }).check(postedContent(new File([PNG], 'file')))
  await expect(checking).rejects.toThrow('image/pgn cannot be told from')
})
