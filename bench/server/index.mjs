/**
 * The server's half: `npm run bench -- server [speed | cold | valibot | memory | scaling | refusals]`.
 * Only a whole run is saved.
 */
import { stop } from '../../scripts/shell.mjs'
import { saveResults } from '../save.mjs'
import { cold } from './cold.mjs'
import { memory } from './memory.mjs'
import { refusals, scaling } from './scaling.mjs'
import { speed } from './speed.mjs'
import { valibot } from './valibot.mjs'

const sections = { speed, cold, valibot, memory, scaling, refusals }
const [wanted] = process.argv.slice(2)
if (wanted && !Object.hasOwn(sections, wanted)) {
  stop(`No section "${wanted}". There are: ${Object.keys(sections).join(', ')}.`)
}

const results = {}
for (const name of wanted ? [wanted] : Object.keys(sections)) {
  console.log(`\n== Server: ${name}`)
  results[name] = await sections[name]()
}
if (!wanted) saveResults('server', results)
