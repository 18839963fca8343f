import { describe, expect, test, vi } from 'vitest'
import * as z from 'zod'
import { english } from '../core/english.js'
import { onlyIf } from '../fields/index.js'
import { withForm } from '../index.js'
import { formOf, watchLog } from './call.fixture.js'

const isFree = vi.fn(async () => true)
const registration = z.object({
  name: z.string().min(2),
  ship: z.boolean(),
  address: onlyIf((values) => values.ship, z.object({ city: z.string() })),
  guests: z.array(z.string()),
  handle: z.string().refine(isFree),
  password: z.string(),
})
const steps = [
  ['name', 'ship'],
  ['address', 'guests'],
  ['handle', 'password'],
]
const last = { handle: 'ann', password: 'hunter2' }
const carried = { name: 'Ann', ship: 'on', address: { city: 'Oslo' }, guests: ['Bob'] }
const [next, back, validate] = ['next', 'back', 'validate'].map((type) => ({ type }))

function send(entries, page, intent, handler = (data) => data) {
  return withForm(registration, handler, { steps })(formOf(entries, { intent, page: { id: 'a', ...page } }))
}
const onStep = (step) => ({ page: { progress: { step } } })

describe('steps', () => {
  test.each([next, undefined])('%j checks this step alone, and goes forward', async (intent) => {
    isFree.mockClear()
    const page = { step: 0, carried: { handle: 'ann' } }
    const invalid = await send({ name: 'A' }, page, intent)
    expect(invalid).toMatchObject({ status: 'error', formErrors: [], ...onStep(0) })
    expect(Object.keys(invalid.fieldErrors)).toEqual(['name'])
    expect(await send({ name: 'Ann' }, page, intent)).toMatchObject({
      status: 'editing',
      values: { name: 'Ann', handle: 'ann' },
      ...onStep(1),
    })
    expect(isFree).not.toHaveBeenCalled()
  })

  test('Back checks nothing and loses nothing', async () => {
    const result = await send({ 'guests[0]': '' }, { step: 1, carried: { name: 'A', handle: 'ann' } }, back)
    expect(result).toMatchObject({
      status: 'editing',
      values: { name: 'A', guests: [''], handle: 'ann' },
      ...onStep(0),
    })
    expect(await send({}, { step: 0 }, back)).toMatchObject({ status: 'editing', ...onStep(0) })
  })

  test('a box unticked on a second visit is not ticked again by what was carried', async () => {
    const { values } = await send({ name: 'Ann' }, { step: 0, carried }, next)
    expect(values).not.toHaveProperty('ship')
  })

  test("onlyIf follows an earlier step's answer", async () => {
    expect(await send({}, { step: 1, carried: { name: 'Ann' } }, next)).toMatchObject(onStep(2))
    expect(await send({}, { step: 1, carried }, next)).toMatchObject({ status: 'error', ...onStep(1) })
  })

  test("a row button stays on its step, with the other steps' values", async () => {
    const result = await send({ 'guests[0]': 'Cy' }, { step: 1, carried }, { type: 'add', list: 'guests', value: '' })
    expect(result).toMatchObject({ status: 'editing', values: { name: 'Ann', guests: ['Cy', ''] }, ...onStep(1) })
  })

  test('the last submit gives the handler every step', async () => {
    expect(await send(last, { step: 2, carried })).toMatchObject({ data: { ...carried, ...last, ship: true } })
  })

  test.each([
    ['skipped', {}, 0],
    ['tampered', { ...carried, name: 'A' }, 0],
    ['tampered later', { ...carried, address: { city: '' } }, 1],
    ['of another shape', { ...carried, name: { a: ['b'] } }, 0],
  ])('a step that is %s reaches no handler, and the person is taken there', async (_, carried, step) => {
    const handler = vi.fn()
    expect(await send(last, { step: 2, carried }, undefined, handler)).toMatchObject({
      status: 'error',
      ...onStep(step),
    })
    expect(handler).not.toHaveBeenCalled()
  })

  test.each([
    [{ 'address.city': 'No', handle: 'No' }, 1],
    ['No', 2],
  ])('fail(%j) takes the person to step %i, without the password', async (errors, step) => {
    const result = await send(last, { step: 2, carried }, undefined, (_, { fail }) => fail(errors))
    expect(result).toMatchObject({ values: { ...carried, handle: 'ann' }, ...onStep(step) })
    expect(JSON.stringify(result)).not.toContain('hunter2')
  })

  test('a direct call is one whole submit', async () => {
    const action = withForm(registration, ({ name }) => name, { steps })
    expect(await action({ ...carried, ...last })).toEqual({ status: 'success', data: 'Ann' })
    expect(await action({ name: 'Ann' })).toMatchObject({ fieldErrors: { handle: [english.required] } })
  })

  test.each([{ step: -1 }, { step: '2' }, { step: 2, carried: [] }, { step: 2, timeZone: 'Mars/Olympus' }])(
    'the forged page %j is a form error, with the values kept',
    async (page) => {
      expect(await send(last, page)).toMatchObject({ formErrors: [english.malformed], values: { handle: 'ann' } })
    },
  )
})

describe('a live check', () => {
  test('gives errors, and never runs the handler or changes the step', async () => {
    const handler = vi.fn()
    expect([
      await send({ name: 'A' }, { step: 0 }, validate, handler),
      await send({ name: 'Ann' }, { step: 0 }, validate, handler),
      await send(last, { step: 2, carried }, validate, handler),
    ]).toMatchObject([
      { fieldErrors: { name: ['Use at least 2 characters'] }, ...onStep(0) },
      { status: 'editing', ...onStep(0) },
      { status: 'editing', ...onStep(2) },
    ])
    expect(handler).not.toHaveBeenCalled()
  })
})

test('a password input before the last step is refused, with a message for the developer', async () => {
  const log = watchLog()
  const result = await send({ name: 'hunter2' }, { step: 0, secrets: ['name'] }, next)
  expect(result).toMatchObject({ status: 'error', formErrors: [english.unexpected], ...onStep(0) })
  expect(result.values).toEqual({})
  expect(String(log.mock.calls[0][1])).toMatch(/"name" has an input for a password.*Move it to the last step/)
  expect(await send({ name: 'Ann' }, { step: 0, secrets: ['password'] }, next)).toMatchObject({ status: 'editing' })
})

test('a number past its limit costs a page without JavaScript none of its text', async () => {
  const action = withForm(z.object({ note: z.string(), n: z.number() }), () => 1)
  const entries = { note: 'kept', n: '1'.repeat(1001) }
  const formErrors = ['A number has too many characters: the limit is 1000']
  const page = { id: 'a', drawn: { inputs: [], shown: [] } }
  expect(await action(formOf(entries, { page }))).toMatchObject({ formErrors, values: entries })
  expect(await action(formOf(entries))).toEqual({ status: 'error', fieldErrors: {}, formErrors, values: {} })
})
