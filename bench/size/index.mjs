/** What each library adds to a page: `npm run bench -- size`. */
import { saveResults } from '../save.mjs'
import { BUNDLES, weigh } from './bundles.mjs'
import { weighPages } from './pages.mjs'

const [bytes, lazyBytes] = [{}, {}]
for (const [name, contents] of Object.entries(BUNDLES)) {
  const weight = await weigh(contents)
  bytes[name] = weight.bytes
  lazyBytes[name] = weight.lazyBytes
}
const pages = await weighPages()
console.log('\n== Size: gzipped bytes, by esbuild')
console.table({ 'first load': bytes, later: lazyBytes })
console.log('\n== Size: gzipped bytes, in a build of Next.js')
console.table(pages)
saveResults('size', { bytes, lazyBytes, pages })
