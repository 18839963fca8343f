import { spawnSync } from 'node:child_process'
import { cpSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { root } from './shell.mjs'

test('the tasks load in a clone where nothing is installed yet', () => {
  const clone = mkdtempSync(join(tmpdir(), 'withform-clone-'))
  onTestFinished(() => rmSync(clone, { recursive: true }))
  for (const path of ['package.json', 'package-lock.json', 'scripts', 'e2e/support']) {
    cpSync(join(root, path), join(clone, path), { recursive: true })
  }
  const { stderr } = spawnSync(process.execPath, ['scripts/tasks.mjs', 'nothing'], { cwd: clone, encoding: 'utf8' })
  expect(stderr).toContain('No task "nothing"')
})
