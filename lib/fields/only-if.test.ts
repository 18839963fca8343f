import { describe, expect, test, vi } from 'vitest'
import { errors, flavours, NUMBER, REQUIRED, send, verdict } from '../decode/forms.fixture.js'
import { onlyIf } from './only-if.js'

describe.each(flavours)('onlyIf, %s', (_, z) => {
  const ifShipped = (schema) => z.object({ to: onlyIf(({ ship }) => ship, schema), ship: z.boolean() })

  test.each([
    [z.number(), 'ship=on&to=1', { ship: true, to: 1 }],
    [z.number(), 'ship=on&to=x', errors({ to: NUMBER })],
    [z.number(), 'ship=on', errors({ to: REQUIRED })],
    [z.number(), 'to=x', { ship: false }],
    [z.number(), { ship: false, to: 1 }, { ship: false }],
    [z.number(), { ship: true, to: undefined }, errors({ to: REQUIRED })],
    [z.string().check(z.minLength(1, 'Where?')), 'ship=on&to=', errors({ to: 'Where?' })],
    [z.custom((value) => value === 'x'), 'ship=on', errors({ to: REQUIRED })],
    [z.object({ zip: z.string() }), 'ship=on', errors({ 'to.zip': REQUIRED })],
    [z.array(z.string()).check(z.minLength(1)), 'ship=on', errors({ to: 'Give at least 1 item' })],
    [z.nullable(z.number()), 'ship=on', { ship: true, to: null }],
    [z._default(z.number(), 5), 'ship=on', { ship: true, to: 5 }],
    [z._default(z.number(), 5), '', { ship: false }],
  ])('in a form (%#)', async (schema, given, wanted) => {
    expect(await verdict(ifShipped(schema), given)).toEqual(wanted)
  })

  test('the condition sees decoded siblings and earlier conditional ones, once', async () => {
    const condition = vi.fn()
    const schema = z.strictObject({
      first: onlyIf(() => true, z.number()),
      last: onlyIf(condition, z.string()),
      bad: z.number(),
      plan: z._default(z.enum(['a', 'b']), 'a'),
      either: z.union([z.number(), z.email()]),
    })
    expect(await verdict(schema, 'first=1&last=x&bad=x&either=2')).toEqual(errors({ bad: NUMBER }))
    expect(condition.mock.calls).toEqual([[{ first: 1, bad: undefined, plan: 'a', either: 2 }]])
  })

  test('each row has its own condition, and dropped text is still sent back', async () => {
    const schema = z.object({ rows: z.array(ifShipped(z.number())) })
    const { fieldErrors, values } = await send(schema, 'rows[0].to=x&rows[1].ship=on&rows[1].to=x')
    expect(fieldErrors).toEqual({ 'rows[1].to': [NUMBER] })
    expect(values.rows[0]).toEqual({ to: 'x' })
  })

  test('to bare zod the field is optional', () => {
    expect(ifShipped(z.number()).parse({ ship: true })).toEqual({ ship: true })
    expect(ifShipped(z.number()).safeParse({ ship: false, to: 'x' }).success).toBe(false)
  })
})
