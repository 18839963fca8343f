/** `newApp`: a Next.js app in a folder of its own, which installs the package from its tarball as a user would. */
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { tarball } from '../scripts/package.mjs'
import { attempt, root } from '../scripts/shell.mjs'

/** Copies the app in `source`, and installs the package with `packages`. */
export function newApp(source, packages) {
  if (!existsSync(tarball)) throw new Error(`${tarball} is not built. Run these tests with \`npm run test:package\`.`)
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'withform-')))
  writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }')
  // It may bring a package.json and a lock file of its own.
  cpSync(join(root, source), folder, { recursive: true })

  const app = {
    folder,
    node: (...args) => succeed([process.execPath, ...args], folder, { NODE_ENV: 'production' }),
    install: (specs) => succeed(['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', ...specs], folder),
    build: (...args) => app.node('node_modules/next/dist/bin/next', 'build', ...args),
    remove: () => rmSync(folder, { recursive: true, force: true }),
  }
  app.install([...packages, tarball])
  return app
}

/** Gives all that a command printed, and throws it if the command fails. */
export function succeed(command, cwd = root, env = {}) {
  const options = { cwd, env, stdio: 'pipe', encoding: 'utf8', timeout: 600_000 }
  const { status, stdout, stderr, error } = attempt(command, options)
  if (status !== 0) throw new Error(`${command.join(' ')} failed:\n${error ?? ''}${stdout}${stderr}`)
  return stdout + stderr
}
