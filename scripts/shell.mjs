/** Running other programs from the scripts. */
import { spawnSync } from 'node:child_process'
import { accessSync, constants, existsSync, readFileSync, statSync } from 'node:fs'
import { delimiter, join } from 'node:path'
import { fileURLToPath } from 'node:url'

export const root = join(fileURLToPath(import.meta.url), '../../')

/** Runs a command and gives its outcome. */
export function attempt([program, ...args], { env, ...options } = {}) {
  return spawnSync(program, args, { ...spawnOptions(program, env), ...options })
}

/** A program runs in the checkout, and picks its own `NODE_ENV`. */
export function spawnOptions(program, env) {
  return {
    cwd: root,
    stdio: 'inherit',
    // On Windows npm is a batch file.
    shell: process.platform === 'win32' && program === 'npm',
    env: { ...process.env, NODE_ENV: undefined, NEXT_TELEMETRY_DISABLED: '1', ...env },
  }
}

/** Runs a command, and ends this process if it fails. */
export function run(command, options) {
  const { status, error } = attempt(command, options)
  if (error) stop(`Could not run ${command[0]}: ${error.message}`)
  if (status !== 0) process.exit(status ?? 1)
}

/** The command for an installed package's program. */
export function tool(packageName, program = packageName) {
  const folder = join(root, 'node_modules', packageName)
  const { bin } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
  return [process.execPath, join(folder, typeof bin === 'string' ? bin : bin[program])]
}

/** The command that compiles or checks a TypeScript project. */
export function tsc(project) {
  return [...tool('typescript-native', 'tsc'), '-p', project]
}

/** The command for one of tasks.mjs's tasks. */
export function task(name) {
  return [process.execPath, join(root, 'scripts/tasks.mjs'), name]
}

/** The command that runs one of Vitest's projects. */
export function vitest(project) {
  return [...tool('vitest'), 'run', '--project', project]
}

/** The full path of the first of these programs that is on `PATH`. */
export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean)
  const suffix = process.platform === 'win32' ? '.exe' : ''
  return names.flatMap((name) => folders.map((folder) => join(folder, name + suffix))).find(isProgram)
}

export function isProgram(path) {
  try {
    accessSync(path, constants.X_OK)
    return statSync(path).isFile()
  } catch {
    return false
  }
}

/** Installs Debian packages when run as root on Debian. Gives whether it did. */
export function aptInstall(...names) {
  if (process.getuid?.() !== 0 || !existsSync('/etc/debian_version') || !findOnPath('apt-get')) return false
  const options = { env: { DEBIAN_FRONTEND: 'noninteractive' } }
  // One unreachable source fails the update, though the package may come from another.
  attempt(['apt-get', 'update', '-qq'], options)
  return attempt(['apt-get', 'install', '-y', '-qq', '--no-install-recommends', ...names], options).status === 0
}

export function stop(message) {
  console.error(`\n${message}`)
  process.exit(1)
}
