import { execFileSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { buildSync } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import * as z from 'zod'
import { send } from '../forms.fixture.js'

const many = (count, entry) => Array.from({ length: count }, (_, index) => entry(index))
const nested = (levels) => (levels ? { a: nested(levels - 1) } : '1')

describe('each limit can be set, and holds to the unit', () => {
  const schema = z.looseObject({ list: z.array(z.string()), n: z.number().optional(), big: z.bigint().optional() })

  test.each([
    ['entries', /entries/, (count) => many(count, (index) => [`k${index}`, '1'])],
    ['entries', /entries/, (count) => ({ free: many(count, () => '1') })],
    ['rows', /rows/, (count) => many(count, () => ['list', '1'])],
    ['rows', /rows/, (count) => many(count, (index) => [`list[${index * 1e6}]`, '1'])],
    ['rows', /rows/, (count) => ({ list: many(count, () => '1') })],
    ['depth', /levels/, (count) => [[many(count, () => 'a').join('.'), '1']]],
    ['depth', /levels/, (count) => [[`a${'[0]'.repeat(count - 1)}`, '1']]],
    ['depth', /levels/, nested],
    ['nameLength', /name/, (count) => [['a'.repeat(count), '1']]],
    ['nameLength', /name/, (count) => ({ a: { ['a'.repeat(count)]: '1' } })],
    ['numberLength', /number/, (count) => [['n', '1'.repeat(count)]]],
    ['numberLength', /number/, (count) => [['big', '1'.repeat(count)]]],
  ])('%s (%#)', async (limit, cause, input) => {
    const options = { limits: { [limit]: 7 } }
    expect((await send(schema, input(7), options)).status).toBe('success')
    const { formErrors, fieldErrors } = await send(schema, input(8), options)
    expect(fieldErrors).toEqual({})
    expect(formErrors).toEqual([expect.stringMatching(new RegExp(`${cause.source}.*the limit is 7$`))])
  })

  test('an object that contains itself is too deep', async () => {
    const input = {}
    input.self = input
    expect((await send(schema, input)).formErrors).toEqual([expect.stringMatching(/levels/)])
  })

  test.each([{ row: 1 }, { rows: -1 }, { rows: Number.NaN }])("%j is the developer's mistake", async (limits) => {
    await expect(send(schema, '', { limits })).rejects.toThrow(/is not a limit/)
  })
})

describe('under a 256 MB heap', () => {
  const folder = mkdtempSync(join(tmpdir(), 'withform-'))
  const outfile = join(folder, 'large.cjs')
  beforeAll(() => {
    const entry = fileURLToPath(new URL('large-inputs.fixture.ts', import.meta.url))
    // The child gets the zod that this test has.
    const alias = z.core.version.minor === 1 ? { zod: 'zod-oldest' } : {}
    buildSync({ entryPoints: [entry], outfile, bundle: true, platform: 'node', alias })
  })
  afterAll(() => rmSync(folder, { recursive: true }))
  const outcome = (name) => JSON.parse(execFileSync(process.execPath, ['--max-old-space-size=256', outfile, name]))

  test.each([
    ['past entries', /entries.*100000/],
    ['past entries, by levels', /entries.*100000/],
    ['past entries, by fields not sent', /entries.*100000/],
    ['past entries, by rows only declared', /entries.*100000/],
    ['past rows', /rows.*20000/],
    ['past depth', /levels.*32/],
    ['past name length', /name.*1000/],
    ['past number length', /number.*1000/],
  ])('%s: a small result', (name, message) => {
    const { formErrors, bytes } = outcome(name)
    expect(formErrors).toEqual([expect.stringMatching(message)])
    expect(bytes).toBeLessThan(300)
  })

  test.each([
    ['full rows', 0],
    ['full rows in reverse', 0],
    ['every field wrong', 100_000],
    ['every field wrong, async', 100_000],
    ['many checks fail on each', 100_000],
    ['many fields missing in each row', 20_000],
    ['wrong keys', 100_000],
    ['long names with many errors', 2000],
    ['deep names', 0],
    ['deep names, z.json()', 0],
    ['wide z.json()', 0],
    ['deep tree, all wrong', 90_000],
    ['unions of many objects', 0],
    ['nested unions with callbacks', 1],
    ['JSON text, all wrong', 1],
    ['long texts', 6],
  ])('%s: a verdict', { timeout: 120_000 }, (name, leastErrors) => {
    const { status, formErrors, errors } = outcome(name)
    expect({ status, formErrors }).toEqual({ status: leastErrors ? 'error' : 'success', formErrors: [] })
    expect(errors).toBeGreaterThanOrEqual(leastErrors)
  })
})
