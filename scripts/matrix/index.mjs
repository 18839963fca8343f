/** `runMatrix`: installs and builds what the chosen parts of the support matrix need, and runs them side by side. */
import { delimiter } from 'node:path'
import { apps, servePort } from '../../e2e/support/apps.mjs'
import { appBuild } from '../build.mjs'
import { stop, task } from '../shell.mjs'
import { runStages } from '../stages.mjs'
import { parts } from './parts.mjs'
import { installConda, installDebian } from './programs.mjs'

export async function runMatrix(chosen, { build }) {
  const unknown = chosen.find((name) => !Object.hasOwn(parts, name))
  if (unknown) stop(`No part "${unknown}". There are: ${Object.keys(parts).join(', ')}.`)
  const names = chosen.length > 0 ? chosen : Object.keys(parts)
  const needed = new Set(names.flatMap((name) => parts[name].apps ?? []))
  const builds = [
    [{ name: 'Build the library and its tarball', command: task('build:tarball') }],
    [...needed].map((name) => appBuild(name, apps[name])),
  ]
  await runStages(...(build ? builds : []), names.map(prepare))
}

/** Installs a part's programs, and gives its stage, which has ports of its own. */
function prepare(name, index) {
  const { debian, conda } = parts[name]
  installDebian(debian)
  const PATH = [...(conda ? [installConda(conda)] : []), process.env.PATH].join(delimiter)
  const [, ...args] = task('test:matrix-part')
  const port = servePort('gallery') + index * Object.keys(apps).length
  // `node` is looked up on the part's own PATH.
  return { name, command: ['node', ...args, name], env: { PATH, E2E_PORT: String(port) } }
}
