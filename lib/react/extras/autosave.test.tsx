// @vitest-environment jsdom
import { act, cleanup } from '@testing-library/react'
import { describe, expect, test, vi } from 'vitest'
import { cleanUpEditors, fieldErrors, input, openEditor, press, reload, type, wait } from '../submit/editor.fixture.js'

cleanUpEditors()

const open = (options?, server?) => openEditor({ autosave: 500, ...options }, server)

async function typeAndPause(name, text) {
  type(name, text)
  await wait(500)
}

test('saves once, after the last key of a run', async () => {
  const editor = await open()
  await wait(5000)
  for (const text of ['o', 'on', 'one']) {
    type('title', text)
    await wait(499)
  }
  expect(editor.sent).toBe(0)
  await wait(1)
  await editor.answer()
  await wait(60_000)
  expect([editor.sent, editor.notes[1].title, editor.form.dirty]).toEqual([1, 'one', false])
})

test('what stopped a save is tried again once it is gone, though no value has changed', async () => {
  const editor = await open()
  const title = editor.form['~root'].fields.title
  const undo = title['~handle'].beforeSend(async () => ({ error: 'The file is too large', value: '' }))
  await typeAndPause('body', 'one')
  expect([editor.sent, fieldErrors(editor)]).toEqual([0, { title: 'The file is too large' }])
  undo()
  act(() => title.setError(undefined))
  await wait(500)
  await editor.answer()
  expect(editor.notes[1].body).toBe('one')
})

describe.each([
  { revalidates: true, merge: false },
  { revalidates: true, merge: true },
  { revalidates: false, merge: false },
  { revalidates: false, merge: true },
])('%o', ({ revalidates, merge }) => {
  test('a change back to the first text, after a save, is saved', async () => {
    const editor = await open({ merge }, { revalidates })
    for (const text of ['one', 'Title']) {
      await typeAndPause('title', text)
      await editor.answer()
      expect(editor.notes[1].title).toBe(text)
    }
  })

  test('so is one after the record was closed and opened again during that save', async () => {
    const notes = { 1: { title: 'Title', body: 'Body' }, 2: { title: 'Other', body: 'Other' } }
    const editor = await open({ merge }, { revalidates, notes })
    type('title', 'one')
    await editor.show({ id: 2 })
    await editor.show({ id: 1 })
    await typeAndPause('title', 'Title')
    await editor.answer()
    expect([notes[1].title, input('title').value, editor.form.dirty]).toEqual(['one', 'Title', true])
    await wait(500)
    await editor.answer()
    expect(notes[1].title).toBe('Title')
  })

  test('a record that is opened again before its last save has ended keeps that text', async () => {
    const notes = { 1: { title: 'Title', body: 'Body' }, 2: { title: 'Other', body: 'Other' } }
    const editor = await open({ merge }, { revalidates, notes })
    type('title', 'one')
    await editor.show({ id: 2 })
    expect(input('title').value).toBe('Other')
    await editor.show({ id: 1 })
    expect(input('title').value).toBe('one')
    await typeAndPause('body', 'two')
    expect(editor.sent).toBe(1)
    await editor.answer()
    await wait(500)
    await editor.answer()
    expect(notes[1]).toEqual({ title: 'one', body: 'two' })
  })

  test.each(['one two', 'Title'])('“%s”, typed during a save, is saved after it', async (text) => {
    const editor = await open({ merge }, { revalidates })
    await typeAndPause('title', 'one')
    await typeAndPause('title', text)
    await editor.answer()
    expect([input('title').value, editor.form.dirty]).toEqual([text, true])
    await wait(500)
    await editor.answer()
    expect([editor.notes[1].title, editor.form.dirty]).toEqual([text, false])
  })

  test('text that the schema trims stays as typed, through later saves too', async () => {
    const editor = await open({ merge }, { revalidates })
    for (const [name, text] of [
      ['title', 'one '],
      ['body', 'a'],
      ['body', 'a '],
      ['body', 'a b'],
    ]) {
      await typeAndPause(name, text)
      await editor.answer()
      expect([input('title').value, input(name).value, editor.form.dirty]).toEqual(['one ', text, false])
    }
    await typeAndPause('title', 'one two')
    await editor.answer()
    expect(editor.notes[1]).toEqual({ title: 'one two', body: 'a b' })
  })
})

test('a refusal shows its error, moves no focus, and is not sent again', async () => {
  const editor = await open()
  type('title', '')
  await typeAndPause('body', 'in mid-sent')
  await editor.answer()
  await wait(60_000)
  expect([fieldErrors(editor), document.activeElement]).toEqual([{ title: 'Give a title' }, input('body')])
  expect(editor.sent).toBe(1)
})

test('a failed request is tried again, ever later, and at once when the network is back', async () => {
  const editor = await open()
  await typeAndPause('title', 'one')
  for (const pause of [5000, 10_000]) {
    await editor.lose({ arrives: false })
    await wait(pause - 1)
    expect(editor.requests).toHaveLength(0)
    await wait(1)
  }
  await editor.lose({ arrives: false })
  dispatchEvent(new Event('online'))
  await wait(0)
  await editor.answer()
  expect([editor.notes[1].title, editor.form.errors]).toEqual(['one', []])
})

test('a redirect to a sign-in page is an error, and takes nobody away', async () => {
  const editor = await open()
  await typeAndPause('title', 'one')
  await editor.answer(() => ({ status: 'editing', values: {}, page: { redirect: { url: '/in', type: 'push' } } }))
  expect([editor.form.errors, input('title').value]).toEqual([[expect.stringContaining('signed in')], 'one'])
})

describe('beside a button', () => {
  test('a press during a save is made after it', async () => {
    const editor = await open()
    await typeAndPause('body', 'Long enough now')
    await press('Publish')
    await editor.answer()
    await editor.answer()
    expect([editor.sent, editor.form.actions.publish.data]).toEqual([2, 'published Title'])
  })

  test.each(['before', 'after'])(
    'no save undoes an action that redirects, if the form leaves %s it answers',
    async (when) => {
      const editor = await open()
      type('title', 'one')
      await press('Publish')
      if (when === 'before') await editor.show({ isOpen: false })
      await act(async () => editor.requests.shift().reject({ digest: 'NEXT_REDIRECT;push;/done;307;' }))
      await wait(500)
      await editor.show({ isOpen: false })
      await wait(60_000)
      expect(editor.sent).toBe(1)
    },
  )

  test("what went to another action is still saved, and that leaves the other's errors", async () => {
    const editor = await open()
    type('body', 'Short')
    await press('Publish')
    await editor.answer()
    await wait(500)
    await editor.answer()
    expect([editor.notes[1].body, fieldErrors(editor)]).toEqual(['Short', { body: 'Too short' }])
    await press('Save')
    await editor.answer()
    expect(fieldErrors(editor)).toEqual({})
  })
})

test('a conflict pauses it, on leaving too, until the person sends the form', async () => {
  const editor = await open({ merge: true })
  editor.notes[1] = { title: 'Theirs', body: 'Body' }
  await typeAndPause('title', 'one')
  await press('Save')
  await editor.answer()
  await typeAndPause('title', 'one two')
  await editor.show({ isOpen: false })
  await editor.show({ isOpen: true })
  await wait(60_000)
  expect([editor.sent, fieldErrors(editor).title]).toEqual([1, expect.stringContaining('“Theirs”')])
  await press('Save')
  await editor.answer()
  await typeAndPause('title', 'one two three')
  await editor.answer()
  expect(editor.notes[1].title).toBe('one two three')
})

describe.each([
  ['the page', () => act(async () => cleanup())],
  ['a dialog', (editor) => editor.show({ isOpen: false })],
  ['the record', (editor) => editor.show({ id: 2 })],
])('on leaving %s', (_, leave) => {
  const second = { title: 'Second', body: 'Other' }
  const openTwo = (options?) =>
    open({ merge: true, ...options }, { notes: { 1: { title: 'Title', body: 'Body' }, 2: second } })

  async function expectSaved(editor, title) {
    await editor.answer()
    await wait(60_000)
    expect([editor.notes, editor.requests]).toEqual([{ 1: { title, body: 'Body' }, 2: second }, []])
  }

  test('nothing is sent if nothing has changed', async () => {
    const editor = await openTwo()
    await leave(editor)
    expect(editor.sent).toBe(0)
  })

  test('the last change is saved', async () => {
    const onSuccess = vi.fn()
    const editor = await openTwo({ onSuccess })
    type('title', 'one')
    await leave(editor)
    await expectSaved(editor, 'one')
    expect(onSuccess.mock.calls).toEqual([['one']])
  })

  test('it is saved after the save that is under way', async () => {
    const editor = await openTwo()
    await typeAndPause('title', 'one')
    type('title', 'one two')
    await leave(editor)
    expect(editor.sent).toBe(1)
    await editor.answer()
    await expectSaved(editor, 'one two')
  })

  test('a save under way is not repeated', async () => {
    const editor = await openTwo()
    await typeAndPause('title', 'one')
    await leave(editor)
    await expectSaved(editor, 'one')
  })

  test('but it is if it fails', async () => {
    const editor = await openTwo()
    await typeAndPause('title', 'one')
    await leave(editor)
    await editor.lose({ arrives: false })
    await expectSaved(editor, 'one')
  })

  test('offline, it waits for the network', async () => {
    const editor = await openTwo()
    const onLine = vi.spyOn(navigator, 'onLine', 'get').mockReturnValue(false)
    type('title', 'one')
    await leave(editor)
    expect(editor.sent).toBe(0)
    onLine.mockReturnValue(true)
    await act(async () => dispatchEvent(new Event('online')))
    await expectSaved(editor, 'one')
  })

  test('onError hears of what cannot be saved', async () => {
    const onError = vi.fn()
    const editor = await openTwo({ onError })
    type('title', '')
    await leave(editor)
    await editor.answer()
    expect(onError.mock.calls).toMatchObject([[{ fieldErrors: { title: ['Give a title'] } }]])
  })
})

test('a dialog that opens again knows what was saved as it closed', async () => {
  const editor = await open({ merge: true }, { revalidates: false })
  type('title', 'one')
  await editor.show({ isOpen: false })
  await editor.answer()
  await editor.show({ isOpen: true })
  expect([input('title').value, editor.form.dirty]).toEqual(['one', false])
  await typeAndPause('title', 'Title')
  await editor.answer()
  expect(editor.notes[1].title).toBe('Title')
})

test('closing the tab saves at once, and asks while that is under way', async () => {
  const editor = await open()
  const mayClose = () => act(async () => dispatchEvent(new Event('beforeunload', { cancelable: true })))
  type('title', 'one')
  expect(await mayClose()).toBe(false)
  await editor.answer()
  expect([await mayClose(), editor.notes[1].title]).toEqual([true, 'one'])
})

test('what a reload has cut off is saved after it', async () => {
  const before = await open({ merge: true })
  await typeAndPause('title', 'one')
  await before.requests[0].run()
  type('title', 'one two')
  const editor = await reload(before, { merge: true, autosave: 60_000 })
  dispatchEvent(new Event('online'))
  await wait(0)
  await editor.answer()
  expect([editor.notes[1].title, sessionStorage.length]).toEqual(['one two', 0])
})
