import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { beforeAll, expect, test } from 'vitest'
import { attempt, root, tool } from '../scripts/shell.mjs'

const source = readFileSync(join(root, 'test/kit/scenarios.spec.mjs'), 'utf8').split('\n')
const specsOf = ({ specs = [], suites = [] }) => [...specs, ...suites.flatMap(specsOf)]
let specs

beforeAll(() => {
  const args = [
    'test',
    '--config=test/kit',
    '--reporter=json',
    `--output=test-results/kit-${process.pid}`,
    '--workers=1',
  ]
  const { status, stdout, stderr } = attempt([...tool('@playwright/test', 'playwright'), ...args], { stdio: 'pipe' })
  expect(status, `${stdout}${stderr}`).toBe(0)
  specs = specsOf(JSON.parse(stdout))
})

test.each([
  ['plain', { 'plain (with JavaScript)': 'on', 'plain (without JavaScript)': 'off' }],
  ['tagged', { 'tagged (with JavaScript)': 'on', 'tagged (without JavaScript)': 'off' }],
  ['extended', { 'extended (with JavaScript)': 'on', 'extended (without JavaScript)': 'off' }],
  ['only on', { 'only on (with JavaScript)': 'on' }],
  ['only off', { 'only off (without JavaScript)': 'off' }],
  ['skipped', { 'skipped (with JavaScript)': 'not run', 'skipped (without JavaScript)': 'not run' }],
  ['conditional', { 'conditional (with JavaScript)': 'not run', 'conditional (without JavaScript)': 'off' }],
  // Playwright makes a merged test itself, so it has our fixtures and runs once.
  ['merged', { merged: 'on' }],
])('the scenario "%s" runs in its modes', (title, expected) => {
  const runs = specs
    .filter((spec) => spec.title.startsWith(title))
    .map((spec) => [spec.title, spec.tests[0].annotations.find(({ type }) => type === 'ran')?.description ?? 'not run'])
  expect(Object.fromEntries(runs)).toEqual(expected)
})

test('details reach both runs', () => {
  expect(specs.filter(({ tags }) => tags.includes('slow'))).toHaveLength(2)
})

test('a scenario is reported at the line that declares it', () => {
  expect(new Set(specs.map(({ file }) => file))).toEqual(new Set(['scenarios.spec.mjs']))
  for (const { title, line } of specs) expect(source[line - 1]).toContain(`'${title.split(' (')[0]}'`)
})
