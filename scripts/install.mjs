/** `ensureInstalled`: makes node_modules match the lock file. It imports no package, since none may be there yet. */
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root, run } from './shell.mjs'

export function ensureInstalled() {
  const stale = stalePackages(root)
  if (stale.length === 0) return
  console.log(`Installing dependencies (${stale.length} missing or out of date)`)
  // No dependency needs an install script, and our own `prepare` would only build the library a second time.
  run(['npm', 'ci', '--include=dev', '--include=optional', '--ignore-scripts', '--no-audit', '--no-fund'])
}

/** The lock file's packages that this machine needs and that are absent or of another version. */
export function stalePackages(folder) {
  const { packages } = readJson(join(folder, 'package-lock.json'))
  return Object.keys(packages).filter(
    (path) => path && isNeeded(packages[path]) && installedVersion(join(folder, path)) !== packages[path].version,
  )
}

/** Of the optional packages, only a native binary for this very platform is sure to be installed. */
function isNeeded({ optional, os, cpu, libc }) {
  if (!optional) return true
  if (!os?.includes(process.platform) || !cpu?.includes(process.arch)) return false
  return !libc || libc.includes(process.report.getReport().header.glibcVersionRuntime ? 'glibc' : 'musl')
}

function installedVersion(folder) {
  try {
    return readJson(join(folder, 'package.json')).version
  } catch {
    return undefined
  }
}

function readJson(path) {
  return JSON.parse(readFileSync(path, 'utf8'))
}
