import * as z from 'zod'

const text = z.string().min(3, 'Too short')

/** The form that every page draws: a title, and rows of five inputs. */
export const schema = z.object({
  title: text,
  rows: z.array(z.object({ sku: text, name: text, unit: text, note: text, qty: z.number().min(1, 'Too small') })),
})

export const NEW_ROW = { sku: 'A-100', name: 'Bolt', unit: 'box', note: 'Zinc', qty: 1 }
export const COLUMNS = Object.keys(NEW_ROW)
export const typeOf = (column) => (column === 'qty' ? 'number' : 'text')

const BAD_ROW = { sku: 'A', name: 'B', unit: 'b', note: 'Z', qty: 0 }

/** An order whose rows have this many inputs, of which 100 are invalid. */
export function orderOf(inputs, series = 'A') {
  const rows = Array.from({ length: inputs / 5 }, (_, index) =>
    index % (inputs / 100) ? { ...NEW_ROW, sku: `${series}-${index}` } : { ...BAD_ROW },
  )
  return { title: 'Order', rows }
}

/** Longer than a round, since what is timed is the keystroke and not the save. */
export const AUTOSAVE_MS = 600_000
