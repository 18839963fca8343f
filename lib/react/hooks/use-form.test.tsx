import { renderToString } from 'react-dom/server'
import { afterEach, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { describe as describeSchema, withForm } from '../../index.js'
import { ErrorSummary, Form, useField, useForm } from '../index.js'

afterEach(() => vi.restoreAllMocks())

function Page({ action, options, draw }) {
  const { fields } = useForm(action, options)
  draw?.(fields)
  return null
}

function propsOf(field, draw, options = {}) {
  const schema = z.object({ v: field })
  const drawn = vi.fn(({ v }) => draw(v))
  const rules = describeSchema(schema)
  renderToString(<Page action={withForm(schema, () => 1)} options={{ rules, ...options }} draw={drawn} />)
  const { id: _id, name: _name, type: _type, ...rest } = drawn.mock.results[0].value
  return rest
}

const day = (text) => new Date(`${text}Z`)

test.each([
  ['text', z.string().min(2).regex(/^a+$/), ['text'], { required: true, minLength: 2, pattern: '^a+$' }],
  ['optional text with a default', z.string().default('en'), [], { defaultValue: 'en' }],
  ['a whole number', z.int().gt(0).max(9), ['number'], { required: true, min: 1, max: 9, step: 1 }],
  ['any number', z.number().min(0.5), ['number'], { required: true, min: 0.5, step: 'any' }],
  [
    'steps that do not start at min',
    z.number().min(1).multipleOf(5),
    ['number'],
    { required: true, min: 1, step: 'any' },
  ],
  ['a day', z.date().min(day('2026-01-02T00:00')), ['date'], { required: true, min: '2026-01-02' }],
  [
    'a time in an unknown zone',
    z.date().min(day('2026-01-02T00:00')),
    ['datetime-local'],
    { required: true, step: 'any' },
  ],
  ['a box', z.boolean().default(true), ['checkbox'], { defaultChecked: true }],
  ['a box that must be ticked', z.literal(true), ['checkbox'], { required: true, defaultChecked: false }],
  ['one box of a group', z.array(z.enum(['a', 'b'])).min(1), ['checkbox', 'a'], { value: 'a', defaultChecked: false }],
  ['a radio', z.literal([1, 2]), ['radio', 2], { required: true, value: '2', defaultChecked: false }],
  [
    'files',
    z.array(z.file().mime('image/png')).min(1),
    ['file'],
    { required: true, multiple: true, accept: 'image/png' },
  ],
  ['a field that takes anything', z.int().min(1).catch(1), ['number'], {}],
])('rules give the attributes for %s', (_, field, call, expected) => {
  expect(propsOf(field, (v) => v.input(...call))).toEqual(expected)
})

test.each([
  [day('2026-03-04T00:00'), 'date', 'America/Denver', '2026-03-04'],
  [day('2026-03-04T23:30'), 'date', 'Europe/Berlin', '2026-03-05'],
  [day('2026-07-04T08:30'), 'datetime-local', undefined, '2026-07-04T08:30'],
  [day('2026-07-04T08:30:05'), 'datetime-local', 'Europe/Berlin', '2026-07-04T10:30:05'],
  [0, 'number', undefined, '0'],
  [12n, 'text', undefined, '12'],
  [null, 'text', undefined, ''],
  ['hunter22', 'password', undefined, undefined],
])('the default %s shows in a %s input in %s as %s', (v, type, timeZone, text) => {
  expect(propsOf(z.any(), (field) => field.input(type), { defaultValue: { v }, timeZone }).defaultValue).toBe(text)
})

test('a plain function in place of an action gets a message that says what to do', () => {
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  renderToString(<Page action={withForm(z.object({}), () => 1)} />)
  expect(logged).not.toHaveBeenCalled()
  renderToString(<Page action={async () => ({})} />)
  expect(logged).toHaveBeenCalledWith(expect.stringMatching(/made by withForm and exported from a 'use server' file/))
  expect(() => renderToString(<Page action={undefined} />)).toThrow(/made by withForm/)
})

test.each([
  [
    'useField',
    () => useField('email').name,
    /useField\('email'\) was called outside a <Form>\. Render this component inside/,
  ],
  ['ErrorSummary', ErrorSummary, /must stand inside a <Form>/],
  ['Form', Form, /needs the form that useForm gives/],
])('%s without its form gets a message that says what to do', (_, Component, message) => {
  expect(() => renderToString(<Component />)).toThrow(message)
})
