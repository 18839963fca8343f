import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { stalePackages } from './install.mjs'

const here = { os: [process.platform], cpu: [process.arch] }

test.each([
  ['an installed package', {}, '1.0.0', false],
  ['a missing package', {}, undefined, true],
  ['another version', {}, '0.9.0', true],
  ["this platform's missing binary", { optional: true, ...here }, undefined, true],
  ["another platform's missing binary", { optional: true, ...here, os: ['plan9'] }, undefined, false],
])('%s', (_, locked, version, stale) => {
  const folder = mkdtempSync(join(tmpdir(), 'withform-install-'))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const packages = { '': { version: '0.1.0' }, 'node_modules/a': { version: '1.0.0', ...locked } }
  writeFileSync(join(folder, 'package-lock.json'), JSON.stringify({ packages }))
  mkdirSync(join(folder, 'node_modules/a'), { recursive: true })
  if (version) writeFileSync(join(folder, 'node_modules/a/package.json'), JSON.stringify({ version }))

  expect(stalePackages(folder)).toEqual(stale ? ['node_modules/a'] : [])
})
