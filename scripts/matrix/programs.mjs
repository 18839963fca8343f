/** The programs that the matrix needs, from Debian (`installDebian`) and from conda-forge (`installConda`). */
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { aptInstall, findOnPath, root, run, stop } from '../shell.mjs'

/** Takes the name of the package for each program. */
export function installDebian(packages = {}) {
  const missing = Object.keys(packages).filter((program) => !findOnPath(program))
  const names = missing.map((program) => packages[program])
  if (names.length > 0 && !aptInstall(...names)) stop(`Install these first: sudo apt-get install ${names.join(' ')}`)
}

/** Installs a package such as `nodejs=22` into a folder of the checkout, once. Gives the folder of its programs. */
export function installConda(spec) {
  const folder = join(root, '.matrix', spec.replace('=', '-'))
  if (!existsSync(join(folder, 'bin'))) {
    if (!findOnPath('micromamba')) stop(`${spec} comes from conda-forge. Install micromamba first.`)
    run(['micromamba', 'create', '--yes', '--quiet', '--prefix', folder, '--channel', 'conda-forge', spec])
  }
  return join(folder, 'bin')
}
