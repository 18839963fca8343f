import { expect, test } from 'vitest'
import { PAGE_FIELD } from './page.js'
import { toFormData } from './to-form-data.js'

test.each([
  [{ a: 'x', b: 0, c: 5n, d: true, e: false, f: null, g: undefined }, 'a=x&b=0&c=5&d=true&e=false&f='],
  [{ day: new Date('2026-03-04'), at: new Date('2026-03-04T10:30Z') }, 'day=2026-03-04&at=2026-03-04T10:30:00.000Z'],
  [{ rows: [{ n: 1 }, { n: 2, tags: new Set(['a']) }] }, 'rows[0].n=1&rows[1].n=2&rows[1].tags[0]=a'],
  [{ hosts: new Map([['example.com', 1]]) }, 'hosts[example.com]=1'],
  [{ site: new URL('https://example.com') }, 'site=https://example.com/'],
  [{ list: [] }, `${PAGE_FIELD}={"lists":[["list",0]]}`],
  [{ list: [{}, { n: 1 }] }, `list[1].n=1&${PAGE_FIELD}={"lists":[["list",2]]}`],
])('sends typed data as a form would (%#)', (data, sent) => {
  expect([...toFormData(data)]).toEqual([...new URLSearchParams(sent)])
})

test('a file keeps its name', () => {
  expect(toFormData({ files: [new File(['x'], 'a.txt')] }).get('files[0]').name).toBe('a.txt')
})
