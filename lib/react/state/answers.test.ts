import { describe, expect, test } from 'vitest'
import { writeEntry } from '../../uploads/ticket.js'
import { submit, succeed, timeOut } from './answers.js'
import { setError } from './edit.js'
import { fail } from './failure.js'
import { press, refresh, rows, run, set, texts, type } from './state.fixture.js'
import { isDirty, isPending } from './state.js'
import { nameOf, rowKeysOf } from './tree.js'

const send = (action?) => (state) => submit(state, action)
const success = (policy?, saved?) => (state) => succeed(state, { data: 1, saved }, policy)
const failure = (fieldErrors, more?) => (state) => fail(state, { fieldErrors, formErrors: [], ...more })
const errorsOf = ({ errors, values }) => [...errors.keys()].map((key) => nameOf(values, key))

test.each([
  ['shows the defaults', [success()], { a: 'old', b: 'old' }, false],
  ['shows the record that came with it', [refresh({ a: 'NEW', b: 'x' }), success()], { a: 'NEW', b: 'x' }, false],
  ['keeps what was typed since', [type('b', 'late'), success()], { a: 'old', b: 'late' }, true],
  ['keeps all, if asked to', [success({ keeps: true })], { a: 'new', b: 'old' }, false],
  ['then leaves my text alone', [refresh({ a: 'NEW', b: 'x' }), success({ keeps: true })], { a: 'new', b: 'x' }, false],
  ['is dirty if I went back meanwhile', [type('a', 'old'), success({ keeps: true })], { a: 'old', b: 'old' }, true],
  ['with merge does not go back to what it replaced', [success({ merges: true })], { a: 'new', b: 'old' }, false],
])('a success %s', (_, steps, values, dirty) => {
  const state = run({ a: 'old', b: 'old' }, type('a', 'new'), send(), ...steps)
  expect([state.values, isDirty(state), state.status, isPending(state)]).toEqual([values, dirty, 'success', false])
})

test('a new row keeps its key, and what was typed since, when the save gives it an id', () => {
  const pending = run(rows('1a'), press({ type: 'add', value: { text: 'b' } }), send(), type('rows[1].text', 'bc'))
  const state = success({ keeps: true })(refresh(rows('1a', '2b'))(pending))
  expect(texts(state)).toEqual(rows('1a', '2bc'))
  expect(rowKeysOf(state.values.rows)).toEqual(rowKeysOf(pending.values.rows))
})

test.each([
  ['may have been a preview', undefined, true],
  ['has saved the record', [], false],
])('the success of another action, which %s, keeps the text', (_, saved, dirty) => {
  const state = run({ a: 'old' }, type('a', 'new'), send('draft'), success({}, saved))
  expect([state.values, isDirty(state), state.answer]).toEqual([{ a: 'new' }, dirty, { action: 'draft', data: 1 }])
})

describe.each([
  ['an autosave', undefined, { keeps: true }],
  ['another action', 'draft', {}],
])('after %s that brings the saved record', (_, action, policy) => {
  const saving = (start, before, meanwhile, record) => {
    const pending = run(start, ...before, send(action), ...meanwhile)
    return [success(policy)(refresh(record)(pending)), pending]
  }
  const add = (value) => press({ type: 'add', value })

  test.each([
    [
      'a new row is typed in',
      [add({ text: 'c' })],
      [type('rows[2].text', 'cd')],
      rows('1a', '2b', '3c'),
      rows('1a', '2b', '3cd'),
    ],
    [
      'a change is taken back',
      [type('rows[0].text', 'x')],
      [type('rows[0].text', 'a')],
      rows('1x', '2b'),
      rows('1a', '2b'),
    ],
    ['the handler makes all rows anew', [type('rows[1].text', 'bc')], [], rows('7a', '8bc'), rows('7a', '8bc')],
    [
      'it does so during typing',
      [type('rows[1].text', 'bc')],
      [type('rows[1].text', 'bcd')],
      rows('7a', '8bc'),
      rows('7a', '8bcd'),
    ],
    [
      'it does so with a new row',
      [add({ text: 'c' })],
      [type('rows[2].text', 'cd')],
      rows('7a', '8b', '9c'),
      rows('7a', '8b', '9cd'),
    ],
  ])('each row keeps its key and its text where %s', (_, before, meanwhile, record, wanted) => {
    const [state, pending] = saving(rows('1a', '2b'), before, meanwhile, record)
    expect(texts(state)).toEqual(wanted)
    expect(rowKeysOf(state.values.rows)).toEqual(rowKeysOf(pending.values.rows))
    expect(isDirty(state)).toBe(meanwhile.length > 0)
  })

  test('a new row with a file is there once, though the file has another ticket now that it is kept', () => {
    const ticket = { id: 'a'.repeat(32), name: 'a.csv', type: '', size: 1 }
    const record = { rows: [{ id: '1', file: { '~ticket': writeEntry({ ticket: { ...ticket, key: 'k' } }) } }] }
    const [state] = saving({ rows: [] }, [add({ file: writeEntry({ ticket }) })], [], record)
    expect([state.values.rows.map(({ id }) => id), isDirty(state)]).toEqual([['1'], false])
  })

  test('a new row with rows of its own is there once', () => {
    const record = { rows: [{ id: '1', text: 'a', subs: [{ id: '2', text: 'b' }] }] }
    const [state] = saving({ rows: [] }, [add({ text: 'a', subs: [{ text: 'b' }] })], [], record)
    expect([texts(state), isDirty(state)]).toEqual([record, false])
  })
})

test('a preview leaves the ids of what the person chose', () => {
  const state = run(rows('1a'), set('rows', rows('5e').rows), send('preview'), refresh(rows('1a')), success())
  expect(texts(state)).toEqual(rows('5e'))
})

test('a row that came with an id of its own is that row in the record, whatever was typed since', () => {
  const added = [press({ type: 'add', value: { id: '2', text: 'b' } }), type('rows[1].text', 'bc')]
  expect(texts(run(rows('1a'), ...added, refresh(rows('1a', '2b'))))).toEqual(rows('1a', '2bc'))
})

test('errors find their rows though those moved meanwhile, and go with a removed one', () => {
  const meanwhile = [press({ type: 'move', index: 2, to: 0 }), press({ type: 'remove', index: 1 })]
  const state = run(rows('a', 'b', 'c'), send(), ...meanwhile, failure({ 'rows[0].text': ['A'], 'rows.2.text': ['C'] }))
  expect(errorsOf(state)).toEqual(['rows[0].text'])
  expect([...state.errors.values()][0].messages).toEqual(['C'])
})

test('a refresh during a failed submit is followed afterwards', () => {
  const pending = run({ a: 1, b: 1 }, type('a', '2'), send(), refresh({ a: 1, b: 5 }))
  expect([pending.values, failure({})(pending).values]).toEqual([
    { a: '2', b: 1 },
    { a: '2', b: 5 },
  ])
})

test("a change clears its own error and its list's, and setError outlasts an answer", () => {
  const marked = (state) => setError(state, 'b', 'Mine')
  const state = run(rows('a'), marked, send(), failure({ rows: ['L'], 'rows[0].text': ['T'], c: ['C'] }))
  expect(errorsOf(type('rows[0].text', 'x')(state))).toEqual(['b', 'c'])
})

test("a conflict moves only its field's base, and its error stays while the person types", () => {
  const conflict = failure({ a: ['Changed'] }, { conflicts: [['a', 'theirs']] })
  const state = run({ a: 1, b: 1 }, type('a', 'mine'), type('b', '2'), send(), conflict, type('a', 'mine!'))
  expect([state.base, errorsOf(state)]).toEqual([{ a: 'theirs', b: 1 }, ['a']])
})

test('what a lost submit may have saved is remembered, once', () => {
  const lost = [send(), failure({}, { mayBeSaved: true })]
  expect(run({ a: 1 }, type('a', '2'), ...lost, ...lost, type('a', '3'), ...lost).own).toEqual([
    ['a', '2'],
    ['a', '3'],
  ])
})

test('a timeout ends pending, and a late success is still taken', () => {
  const state = run({ a: 1 }, type('a', '2'), send(), (pending) => timeOut(pending, 'Late'))
  expect([isPending(state), state.formErrors]).toEqual([false, ['Late']])
  expect(success()(state)).toMatchObject({ values: { a: 1 }, formErrors: [], status: 'success' })
})
