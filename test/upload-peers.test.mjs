// Each optional peer of uploads stops the start, by name, when its feature is set up without it, and only then.
import { spawnSync } from 'node:child_process'
import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { root } from '../scripts/shell.mjs'

const onDisk = "createUploads({ store: diskStore('files'), maxBytes: 1, owner() {} })"

/** Runs a set-up in an app that has these peers alone. */
function start(peers, setup) {
  const app = mkdtempSync(join(tmpdir(), 'withform-peers-'))
  onTestFinished(() => rmSync(app, { recursive: true, force: true }))
  // A copy, because from the checkout it would find every peer.
  for (const path of ['package.json', 'dist']) {
    const filter = (source) => !/\.(map|ts)$/.test(source)
    cpSync(join(root, path), join(app, 'node_modules/withform', path), { recursive: true, filter })
  }
  mkdirSync(join(app, 'node_modules/@tus'))
  for (const name of ['next', 'react', 'zod', ...peers]) {
    symlinkSync(join(root, 'node_modules', name), join(app, 'node_modules', name), 'junction')
  }
  const script = `import { createUploads, diskStore, s3Store } from 'withform/uploads'; ${setup}`
  return spawnSync(process.execPath, ['--input-type=module', '--eval', script], { cwd: app, encoding: 'utf8' })
}

test.each([
  ["Cannot find package '@tus/server'", [], ''],
  ['npm install @tus/file-store', ['@tus/server'], onDisk],
  ['npm install @tus/s3-store', ['@tus/server'], "s3Store({ bucket: 'clips' })"],
  ['npm install file-type', ['@tus/server', '@tus/file-store'], `${onDisk}.file({ types: ['image/png'] })`],
])('the start fails with: %s', (message, peers, setup) => {
  expect(start(peers, setup)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) })
})

test('a field with no types on a disk needs neither file-type nor the S3 store', () => {
  expect(start(['@tus/server', '@tus/file-store'], `${onDisk}.file()`)).toMatchObject({ status: 0, stderr: '' })
})
