/** `node --expose-gc peak.mjs <contender> <rows> <input>` prints how far the heap rose in each of a few calls. */
import { GCProfiler, getHeapStatistics } from 'node:v8'
import { contenders } from './contenders.mjs'
import { invoice, received, rowEntries } from './forms.mjs'

const [contender, rows, input] = process.argv.slice(2)
const form = invoice(Number(rows))
const formData = await received(rowEntries(form, input))
const parse = contenders[contender](form)

// The first calls also hold the code that is compiled for them.
for (let row = 0; row < 30_000; row += Number(rows)) await parse(formData)

const peaks = []
for (let call = 0; call < 3; call++) {
  globalThis.gc()
  const profiler = new GCProfiler()
  const before = getHeapStatistics().used_heap_size
  profiler.start()
  await parse(formData)
  const atEnd = getHeapStatistics().used_heap_size
  // The heap is at its fullest just before a collection, or at the end.
  const atCollections = profiler.stop().statistics.map(({ beforeGC }) => beforeGC.heapStatistics.usedHeapSize)
  peaks.push(Math.max(atEnd, ...atCollections) - before)
}
console.log(JSON.stringify(peaks))
