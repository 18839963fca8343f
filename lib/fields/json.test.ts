import { expect, test } from 'vitest'
import * as z from 'zod'
import { errors, REQUIRED, send, typed } from '../decode/forms.fixture.js'
import { json } from './json.js'

const size = json(z.object({ width: z.number().min(1), tags: z.array(z.string()).default([]) }))

test.each([
  [size, ' {"width":\r\n2} ', { width: 2, tags: [] }],
  [size, '{', errors('Enter valid JSON, such as {"name": "value"}')],
  [size, '', errors(REQUIRED)],
  [size, '{"width":"2"}', errors('width: Enter a number, such as 12.5')],
  [size, '{"width":0,"tags":[1]}', errors('width: Enter 1 or more | tags[0]: Enter text here')],
  [size.optional(), '', undefined],
  [json(z.null()), 'null', null],
  [json(z.number(), { message: 'Mine' }), 'x', errors('Mine')],
  [json(z.json()), `${'['.repeat(5000)}${']'.repeat(5000)}`, errors(expect.stringMatching(/levels: the limit is 32/))],
])('in a form (%#)', async (schema, text, wanted) => {
  expect(await typed(schema, text)).toEqual(wanted)
})

test('its input shows the first ten mistakes, and gets its text back', async () => {
  const text = JSON.stringify(Array(500).fill('x'))
  const { fieldErrors, values } = await send(z.object({ v: json(z.array(z.number())) }), [['v', text]])
  expect(fieldErrors.v).toHaveLength(10)
  expect(values).toEqual({ v: text })
})

test('in bare zod', () => {
  expect(size.parse('{"width":2}')).toEqual({ width: 2, tags: [] })
  expect(size.safeParse('{').error.issues).toMatchObject([{ message: expect.stringMatching(/valid JSON/) }])
})
