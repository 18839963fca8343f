import { refusalOf } from '../failure.js'
import type { Setup } from '../setup.js'
import { type Entry, readEntry, writeEntry } from '../ticket.js'
import type { FileLimits } from './check-file.js'
import { postedContent, storePosted } from './posted-file.js'

/**
 * Stores the files that were posted under one name, and gives that name's entries as text, which the page can send
 * again. In a list the new files come last. A field of one value takes the new file in place of its ticket.
 */
export async function receive(
  setup: Setup,
  limits: FileLimits,
  entries: readonly FormDataEntryValue[],
  many: boolean,
): Promise<string[]> {
  const texts = entries.filter((entry) => typeof entry === 'string')
  const files = entries.filter((entry) => typeof entry !== 'string')
  const file = files.at(-1)
  if (!file) return texts
  if (!many) return [writeEntry({ ticket: readEntry(texts.at(-1)).ticket, ...(await store(setup, limits, file)) })]
  for (const each of files) texts.push(writeEntry(await store(setup, limits, each)))
  return texts
}

async function store(setup: Setup, limits: FileLimits, file: File): Promise<Entry> {
  const content = postedContent(file)
  try {
    return { ticket: await storePosted(setup, await limits.check(content)) }
  } catch (thrown) {
    return { refused: { name: content.name, refusal: refusalOf(thrown) } }
  }
}
