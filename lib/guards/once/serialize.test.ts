import fc from 'fast-check'
import { expect, test } from 'vitest'
import { deserialize, serialize } from './serialize.js'

const roundTrip = async (value) => deserialize(JSON.parse(JSON.stringify(await serialize(value))))

test('any data comes back the same', async () => {
  const kinds = { withBigInt: true, withDate: true, withMap: true, withSet: true, withTypedArray: true }
  const same = fc.asyncProperty(fc.anything({ ...kinds, withUnicodeString: true }), async (value) => {
    expect(await roundTrip(value)).toEqual(value)
  })
  await fc.assert(same, { seed: 1, numRuns: 300 })
})

test.each([-0, Number.NaN, ['date', '1'], Symbol.for('a'), new URL('https://example.com/a'), '\ud800'].map((v) => [v]))(
  '%o comes back',
  async (value) => {
    expect(await roundTrip(value)).toEqual(value)
  },
)

test('the key __proto__ stays a key', async () => {
  const back = await roundTrip(JSON.parse('{"__proto__":{"admin":true}}'))
  expect([Object.keys(back), back.admin]).toEqual([['__proto__'], undefined])
})

test('shared and circular references stay so', async () => {
  const order = { at: new Date(1), lines: [] }
  order.lines.push({ order, at: order.at })
  const back = await roundTrip(order)
  expect(back.lines[0].order).toBe(back)
  expect(back.lines[0].at).toBe(back.at)
})

test('files, FormData and promises keep their content', async () => {
  const formData = new FormData()
  formData.append('file', new File(['a,b'], 'list.csv', { type: 'text/csv' }))
  const back = await roundTrip({ formData, later: Promise.resolve(new Date(1)) })
  const file = back.formData.get('file')
  expect([file.name, file.type, await file.text(), await back.later]).toEqual([
    'list.csv',
    'text/csv',
    'a,b',
    new Date(1),
  ])
})
