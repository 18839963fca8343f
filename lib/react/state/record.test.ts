import { expect, test } from 'vitest'
import { isOtherRecord, lastClues } from './record.js'

test.each([
  ['another id', { id: '1' }, { id: '2' }, {}, true],
  ['the same id at another URL', { id: '1' }, { id: '1' }, { hasMoved: true }, false],
  ['a create form that gains an id', { id: null, draft: 'new' }, { id: '1', draft: '1' }, { hasMoved: true }, false],
  ['a blank record after a stored one', { id: '1' }, { id: null }, {}, true],
  ['no defaultValue for a while', { id: '1' }, {}, {}, false],
  ['another form id', { formId: 'a' }, { formId: 'b' }, {}, true],
  ['another draft key', { draft: 'a' }, { draft: 'b' }, {}, true],
  ['a draft key that comes late', {}, { draft: 'b' }, {}, false],
  ['another URL and other defaults', { id: null }, { id: null }, { hasMoved: true }, true],
  ['other defaults alone', { id: null }, { id: null }, {}, false],
  ['another `record`', { record: 'a', id: '1' }, { record: 'b', id: '1' }, {}, true],
  [
    'the same `record`, whatever else changes',
    { record: 'a', id: '1' },
    { record: 'a', id: '2' },
    { hasMoved: true },
    false,
  ],
  ['a first `record`', {}, { record: 'a' }, {}, true],
  ['a first `record` from a save', {}, { record: 'a' }, { hasSaved: true }, false],
])('%s', (_, before, now, circumstances, isOther) => {
  expect(isOtherRecord(before, now, { hasMoved: false, hasSaved: false, ...circumstances })).toBe(isOther)
})

test('a dialog that is closed between two rows is for another record', () => {
  expect(isOtherRecord(lastClues({ id: '1' }, {}), { id: '2' }, {})).toBe(true)
})
