/** What each library adds to a page: `npm run bench -- size`. */
import { saveResults } from '../save.mjs'
import { BUNDLES, weigh } from './bundles.mjs'

console.log('\n== Size: gzipped bytes')
const bytes = {}
for (const [name, contents] of Object.entries(BUNDLES)) bytes[name] = (await weigh(contents)).bytes
console.table(bytes)
saveResults('size', { bytes })
