import { readFileSync } from 'node:fs'
import { describe, expect, test } from 'vitest'
import { root } from '../../scripts/shell.mjs'
import { findBreaks } from './find-breaks.mjs'
import { asNamespaces, report } from './report.mjs'

const released = readFileSync(report, 'utf8')

test('every released export is still there, with a type that fits', () => {
  expect(findBreaks(released, asNamespaces(root))).toEqual([])
})

describe('in a changed copy of the report', () => {
  function breaksOf(changes) {
    for (const [text] of changes) expect(released).toContain(text)
    const changed = changes.reduce((copy, [text, replacement]) => copy.replace(text, replacement), released)
    return findBreaks(released, changed).join('\n')
  }

  test('each kind of break is found', () => {
    const changes = [
      [' as withform_guards', ' as withform_limits', /withform_guards\.once: /],
      ['_useField as useField', '_useField as useInput', /withform_react\.useField: /],
      ['  draft?: string | undefined\n', '', /useForm\(options\)\.draft is gone/],
      ["'submit' | 'blur' | 'change'", "'submit' | 'blur'", /validateOn: "change" became/],
      ['readonly step: number', 'readonly step: number | undefined', /form\.step: number became undefined/],
      ['  move(to: number): ButtonProps\n', '', /rows\.move is gone/],
      ['interface ValidatorOptions {', 'interface ValidatorOptions { mode: string;', /\(options\)\.mode is required/],
      ['toFormData(data: object)', 'toFormData(data: object, mode: string)', /toFormData needs more arguments/],
      ['_FormResult<TData = unknown>', '_FormResult<TData>', /withform\.FormResult: .*requires 1 type argument/],
      ['  offline: string', '  offline: string; online: string', /Messages\.online is required/],
    ]
    const breaks = breaksOf(changes)
    for (const [, , expected] of changes) expect(breaks).toMatch(expected)
  })

  test('additions are no break', () => {
    const changes = [
      ['  draft?: string | undefined', '  draft?: string | boolean | undefined; more?: number'],
      ['readonly step: number', 'readonly step: number; more(): void'],
      ['interface FieldBase {', 'interface FieldBase { more: boolean;'],
      ['toFormData(data: object)', 'toFormData(data: object, more?: string)'],
      ['_useField as useField', '_useField as useField, useField as useMore'],
    ]
    expect(breaksOf(changes)).toBe('')
  })
})
