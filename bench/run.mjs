/**
 * `npm run bench` runs every part, and `npm run bench -- server` one. A part is a folder here with an `index.mjs`: it
 * runs in a process of its own, and gets the arguments after its name. `--write` then puts the figures into docs/.
 */
import { existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { buildLibrary } from '../scripts/build.mjs'
import { ensureInstalled } from '../scripts/install.mjs'
import { root, run, stop } from '../scripts/shell.mjs'
import { writeReport } from './report/write.mjs'

const entryOf = (part) => join(root, 'bench', part, 'index.mjs')
const parts = readdirSync(join(root, 'bench')).filter((name) => existsSync(entryOf(name)))
const [wanted, ...args] = process.argv.slice(2).filter((argument) => argument !== '--write')
if (wanted && !parts.includes(wanted)) stop(`No benchmark "${wanted}". There are: ${parts.join(', ')}.`)

ensureInstalled()
buildLibrary()
for (const part of wanted ? [wanted] : parts) run([process.execPath, entryOf(part), ...args])
if (process.argv.includes('--write')) writeReport(parts)
