import { describe, expect, test, vi } from 'vitest'
import { errors, flavours, REQUIRED, verdict } from '../decode/forms.fixture.js'
import { crossCheck } from './cross-check.js'

describe.each(flavours)('crossCheck, %s', (_, z) => {
  const shape = { age: z.int(), a: z.string().check(z.minLength(2, 'Short')), b: z.string() }
  const differ = { path: 'b', message: 'They differ' }

  describe.each([
    ['sync', ({ a, b }) => a === b],
    ['async', async ({ a, b }) => a === b],
  ])('%s', (_, same) => {
    const schema = z.object(shape).check(crossCheck(['a', 'b'], same, differ))

    test.each([
      ['age=1&a=xx&b=xx', { age: 1, a: 'xx', b: 'xx' }],
      ['age=1&a=xx&b=y', errors({ b: 'They differ' })],
      ['age=&a=xx&b=y', errors({ age: REQUIRED, b: 'They differ' })],
      ['age=1.5&a=xx&b=y', errors({ age: 'Enter a whole number, such as 12', b: 'They differ' })],
      ['age=1&a=x&b=y', errors({ a: 'Short' })],
      ['age=1&a=xx&b=', errors({ b: REQUIRED })],
    ])('%s', async (given, wanted) => {
      expect(await verdict(schema, given)).toEqual(wanted)
    })

    test('in bare zod', async () => {
      const paths = async (input) => (await schema.safeParseAsync(input)).error?.issues.map(({ path }) => path.join())
      expect(await paths({ age: 1, a: 'xx', b: 'xx' })).toBeUndefined()
      expect(await paths({ age: 1.5, a: 'xx', b: 'y' })).toEqual(['age', 'b'])
      expect(await paths(null)).toEqual([''])
      expect(await paths([])).toEqual([''])
    })

    test('in a row, beside a parser that throws', async () => {
      const json = z.pipe(
        z.string(),
        z.transform((text) => JSON.parse(text)),
      )
      const row = z.object({ ...shape, age: json }).check(crossCheck(['a', 'b'], same, differ))
      expect(await verdict(z.object({ rows: z.array(row) }), 'rows[4].age={&rows[4].a=xx&rows[4].b=y')).toEqual(
        errors({ 'rows[4].age': 'This value could not be read', 'rows[4].b': 'They differ' }),
      )
    })
  })

  test('it sees its own fields, parsed, once', async () => {
    const rule = vi.fn(() => false)
    const schema = z.object(shape).check(crossCheck(['b', 'age'], rule))
    expect(await verdict(schema, 'age=1&b=y')).toEqual(errors({ a: 'Short', age: 'This value is not valid' }))
    expect(rule.mock.calls).toEqual([[{ b: 'y', age: 1 }]])
  })

  test('a plain refine beside it still waits for every field', async () => {
    const later = vi.fn()
    const schema = z.object(shape).check(
      crossCheck(['a', 'b'], () => true),
      z.refine(later),
    )
    await verdict(schema, 'age=1.5&a=xx&b=y')
    expect(later).not.toHaveBeenCalled()
  })

  test('rules stack, and one may blame the whole form', async () => {
    const never = (keys, options) => crossCheck(keys, () => false, options)
    const schema = z.object(shape).check(never(['a'], { path: '', message: 'Form' }), never(['a', 'b'], differ))
    expect(await verdict(schema, 'a=xx&b=y')).toEqual(errors({ age: REQUIRED, '': 'Form', b: 'They differ' }))
  })

  // zod 4.1 does not merge the sides once one has failed, so there the rule waits for every field.
  test.skipIf(z.core.version.minor === 1)('on an intersection', async () => {
    const both = z.intersection(z.object(shape), z.object({ c: z.string() }))
    const schema = both.check(crossCheck(['b', 'c'], ({ b, c }) => b === c, differ))
    expect(await verdict(schema, 'a=xx&b=y&c=z')).toEqual(errors({ age: REQUIRED, b: 'They differ' }))
  })
})
