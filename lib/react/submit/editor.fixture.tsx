/** An editor of one stored note, around real actions whose requests a test lets through one by one. */
import { act, cleanup, fireEvent, render, screen } from '@testing-library/react'
import { startTransition, useState } from 'react'
import { afterEach, expect, vi } from 'vitest'
import { z } from 'zod'
import { withForm } from '../../index.js'
import { FieldError, Form, useForm } from '../index.js'

export const note = z.object({ title: z.string().trim().min(1, 'Give a title'), body: z.string().trim() })

export const input = (name) => screen.getByLabelText<HTMLInputElement>(name)
export const press = (name) => act(async () => fireEvent.click(screen.getByRole('button', { name })))
export const wait = (ms) => act(() => vi.advanceTimersByTimeAsync(ms))

export function type(name, value) {
  act(() => input(name).focus())
  fireEvent.input(input(name), { target: { value } })
}

/** Call it once in each file. */
export function cleanUpEditors() {
  afterEach(async () => {
    cleanup()
    // React holds back every later transition until those of this test have ended.
    await closeLast?.()
    vi.useRealTimers()
    vi.restoreAllMocks()
    vi.unstubAllGlobals()
    sessionStorage.clear()
    localStorage.clear()
  })
}

let closeLast: (() => Promise<void>) | undefined

/** `options` are those of `useForm`, or a hook that gives them. With `revalidates`, a save brings the page anew. */
export async function openEditor(
  options,
  { revalidates = true, notes = { 1: { title: 'Title', body: 'Body' } } } = {},
) {
  // Asked for its own address, the page is not redirected.
  vi.stubGlobal('fetch', async () => new Response())
  const requests = []
  const editor = { form: undefined, notes, requests, sent: 0, answer, lose, show: undefined }
  let refresh = () => {}

  const save = withForm(
    note,
    (data, { args: [id] }) => {
      notes[id] = data
      return data.title
    },
    { args: [z.int()], current: ({ args: [id] }) => notes[id] },
  )
  const publish = withForm(note.extend({ body: z.string().min(10, 'Too short') }), ({ title }) => `published ${title}`)

  const held = (action) => (_, formData) =>
    new Promise((resolve, reject) => {
      editor.sent++
      requests.push({ formData, run: () => action(formData), resolve, reject })
    })

  // biome-ignore lint/correctness/noComponentHookFactories: each test renders one page of its own
  function Page() {
    const [{ id, isOpen }, show] = useState({ id: 1, isOpen: true })
    const [shownNotes, showNotes] = useState({ ...notes })
    refresh = () => startTransition(() => showNotes({ ...notes }))
    const { form, fields } = useForm(held(save.bind(null, id)), {
      defaultValue: { id, ...shownNotes[id] },
      actions: { publish: held(publish) },
      ...(typeof options === 'function' ? options() : options),
    })
    editor.form = form
    editor.show = (change) => act(async () => show((shown) => ({ ...shown, ...change })))
    if (!isOpen) return null
    return (
      <Form form={form}>
        <input aria-label="title" {...fields.title.input()} />
        <input aria-label="body" {...fields.body.input()} />
        <FieldError field={fields.title} />
        <FieldError field={fields.body} />
        <p>{form.errors}</p>
        <button {...form.actions.publish.button()}>Publish</button>
        <button type="submit">Save</button>
      </Form>
    )
  }

  /** Lets the oldest request reach its action, and its answer come back. */
  function answer(result?) {
    return act(async () => {
      const { run, resolve } = requests.shift()
      resolve(await (result ? result() : run()))
      if (revalidates) refresh()
    })
  }

  /** The same, but the answer never comes. */
  function lose({ arrives = true } = {}) {
    return act(async () => {
      const { run, reject } = requests.shift()
      if (arrives) await run()
      reject(new TypeError('Failed to fetch'))
    })
  }

  closeLast = async () => {
    await act(async () => {})
    while (requests.length) await lose({ arrives: false })
  }
  await Promise.all([import('../extras/drafts/drafts.js'), import('../extras/autosave.js')])
  render(<Page />)
  await act(() => vi.dynamicImportSettled())
  expect(document.querySelector('[data-hydrated]')).not.toBeNull()
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  return editor
}

/** Leaves the page as a reload does, with no effect cleaned up before, and opens it again. */
export async function reload(editor, options) {
  await act(() => vi.dynamicImportSettled())
  dispatchEvent(new Event('pagehide'))
  const [stored, notes] = [{ ...sessionStorage }, { ...editor.notes }]
  cleanup()
  await closeLast?.()
  vi.useRealTimers()
  sessionStorage.clear()
  for (const [key, text] of Object.entries(stored)) sessionStorage.setItem(key, text)
  const reloaded = await openEditor(options, { notes })
  // Text comes back once the action has said which fields are secret.
  if (reloaded.requests.length) await reloaded.answer()
  return reloaded
}

export const fieldErrors = ({ form }) => Object.fromEntries(form.problems.map(({ name, errors }) => [name, errors[0]]))
