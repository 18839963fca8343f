import { expect, test } from 'vitest'
import { carry } from '../../state/carry.js'
import { press, rows, run, set, texts, type } from '../../state/state.fixture.js'
import { isDirty } from '../../state/state.js'
import { readDrafts, writeDrafts } from './format.js'
import { draftOf, migrate, restoreDraft } from './restore.js'
import { chooseDraft, withDraft } from './tabs.js'

const all = (data) => data
const draft = (state, stamp = 'a', page = {}) => ({
  ...draftOf(state, all, { left: [], hidden: [], ...page }),
  stamp,
  includes: [],
})
const open = (text, state) => restoreDraft(state, readDrafts(text, (first) => migrate(first, state))[0], all)
const reopen = (state, defaults, page?) => open(writeDrafts([draft(state, 'a', page)]), run(defaults))

test.each([
  new Date('2026-03-04T05:06Z'),
  1.5,
  12n,
  false,
  ['a'],
  new Set([1]),
  new Map([['a', 1]]),
  { from: new Date(0) },
])('a draft keeps the type of %o', (value) =>
  expect(reopen(run({ v: null }, set('v', value)), { v: null }).values).toStrictEqual({ v: value }),
)

test('text follows its row into a newer record', () => {
  const state = reopen(run(rows('1a', '2b', '3c'), type('rows[1].text', 'X')), rows('2b', '3C'))
  expect([texts(state), state.draft]).toEqual([rows('2X', '3C'), { stale: true }])
})

test.each([
  ['nobody else has saved', { title: 'old', body: 'old', version: 1 }, { body: 'old', version: 1 }, false],
  ['they changed another field', { title: 'old', body: 'new', version: 2 }, { body: 'new', version: 2 }, true],
  ['they changed the same field', { title: 'theirs', body: 'new', version: 2 }, { body: 'new', version: 1 }, true],
])('the hidden version where %s', (_, record, expected, stale) => {
  const written = run({ title: 'old', body: 'old', version: 1 }, type('title', 'mine'))
  const state = reopen(written, record, { hidden: ['version'] })
  expect([state.values, state.draft]).toEqual([{ title: 'mine', ...expected }, { stale }])
})

test('a restored field with no input is sent, unless its input had left', () => {
  const state = reopen(run({}, type('tab', 'x'), type('gone', 'y')), {}, { left: ['gone'] })
  expect(carry(state, { inputs: new Map(), lists: new Set(), buttons: [] }).held).toEqual([['tab', 'x']])
})

test('text typed since the page loaded wins', () => {
  const text = writeDrafts([draft(run({}, type('a', 'draft'), type('b', 'draft')))])
  expect(open(text, run({}, type('a', 'now'))).values).toEqual({ a: 'now', b: 'draft' })
})

test('a draft of version 1 opens whole', () => {
  const text =
    '{"version":1,"typed":[["rows[0].text",["X"]],["news",[]],["tags",["a"]]],' +
    '"edits":{"rows":[{"id":"2","text":"b","price":"1.234"}],"note":null},"exact":[["rows[0].price","1.234"]]}'
  const { values } = open(text, run({ ...rows('1a', '2b'), news: true, tags: [], note: 'n', kept: 1 }))
  expect(values).toEqual({ rows: [{ id: '2', text: 'X', price: 1.234 }], news: false, tags: ['a'], kept: 1 })
})

test('a draft of version 2 opens whole', () => {
  const text =
    '{"version":2,"drafts":[{"stamp":"1.2.3","includes":[],"record":"7","hash":0,"nextRowKey":1000001,"fields":[' +
    '["due",["none"],["date","2026-03-04"]],' +
    '["rows",["list",[["object",[["text","a"]]]],[0]],["list",[["object",[["text","new"]]],["object",[["text","a"]]]],[1000000,0]]]' +
    '],"changed":["due"],"left":[],"hidden":[],"carried":{}}]}'
  const expected = { id: 7, due: new Date('2026-03-04'), ...rows('new', 'A') }
  expect(open(text, run({ id: 7, ...rows('A') })).values).toEqual(expected)
})

test.each([
  '',
  '{',
  '{"version":3}',
  '{"version":2}',
  '{"version":2,"drafts":[null]}',
  '{"version":2,"drafts":[{"stamp":1}]}',
])('junk in storage is no draft: %s', (text) => expect(readDrafts(text, all)).toEqual([]))

test('a draft of what the record has by now leaves the form clean', () => {
  expect(isDirty(reopen(run(rows('1a'), press({ type: 'add', value: { text: 'b' } })), rows('1a', '2b')))).toBe(false)
})

test.each([
  ['its own to a tab that reloads', 'title', 'a', { title: 'A' }],
  ['both to a new tab, where they agree', 'body', undefined, { title: 'A', body: 'B' }],
  ['the newer to a new tab, where they differ', 'title', undefined, { title: 'B' }],
])('the drafts of two tabs give %s', (_, nameInB, stamp, values) => {
  const stored = withDraft(
    [draft(run({}, type('title', 'A')), 'a')],
    draft(run({}, type(nameInB, 'B')), 'b'),
    undefined,
  )
  expect(restoreDraft(run({}), chooseDraft(stored, stamp), all).values).toEqual(values)
})
