import { expect, test } from 'vitest'
import { z } from 'zod'
import { Submission } from './submission.js'

test.each([
  ['a string', z.object({ text: z.string() })],
  ['an unknown', z.object({ text: z.unknown() })],
  ['a loose object', z.looseObject({})],
  ['a record', z.record(z.string(), z.any())],
  ['a preprocess', z.object({ text: z.preprocess((text) => text, z.string()) })],
])('JSON text keeps its line ends in %s', async (_, schema) => {
  const data = { text: 'one\r\ntwo\rthree' }
  expect(await new Submission(data, { source: 'json' }).validate(schema, {})).toEqual({ data })
})
