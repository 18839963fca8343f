// @vitest-environment jsdom
// Runs each block of the manual that is named `*.test.ts(x)`, with the page's own forms and actions.
import { cleanup, configure } from '@testing-library/react'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { isSpec, isTest, readFiles, writtenPages } from './blocks.mjs'
import { bundleTests } from './bundle.mjs'

// jsdom brings a Uint8Array of its own, with which esbuild refuses to load.
vi.hoisted(() => Object.assign(globalThis, { Uint8Array: Object.getPrototypeOf(Buffer) }))

const isForm = ({ text }) => /\buse(Form|QueryForm|Action)\(/.test(text)
const isAction = ({ text }) => /^export const \w+ = with(?!Route)[A-Z]\w*\(/m.test(text)

configure({ asyncUtilTimeout: 10_000 })
afterEach(() => {
  cleanup()
  localStorage.clear()
  sessionStorage.clear()
})

for (const { path, markdown } of writtenPages) {
  const files = readFiles(markdown).filter(({ isFragment }) => !isFragment)
  if (files.length === 0) continue

  describe(path, async () => {
    const bundle = files.some(isTest) ? await bundleTests(files) : undefined
    if (bundle) await import(bundle.path)

    test('each form is run', () => {
      const forms = files.some(isSpec) ? [] : files.filter(isForm).map(({ name }) => name)
      expect(forms.filter((name) => !bundle?.used.includes(name))).toEqual([])
    })

    test("each file of actions has 'use server'", () => {
      const actions = files.filter((file) => isAction(file) && !file.name.endsWith('/route.ts'))
      expect(actions.filter(({ text }) => !/^'use server'/m.test(text)).map(({ name }) => name)).toEqual([])
    })
  })
}
