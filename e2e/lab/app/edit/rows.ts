export interface Row {
  title: string
  price: number
  day: Date
  created: Date
  starts: Date
  state: 'open' | 'closed'
  public: boolean
  lines: { id: number; at: Date }[]
}

const FIRST: Row = {
  title: 'FIRST',
  price: 1.234,
  day: new Date('2026-03-04T00:00Z'),
  created: new Date('2026-03-04T23:45:12.345Z'),
  // The second 02:30 of that night in Berlin.
  starts: new Date('2026-10-25T01:30:07.500Z'),
  state: 'open',
  public: true,
  lines: [1, 2].map((id) => ({ id, at: new Date(`2026-05-06T0${id}:00Z`) })),
}

// A page and its action may be bundled apart.
const shared = globalThis as { editRows?: Map<string, Row> }
shared.editRows ??= new Map()
const rows = shared.editRows

export const findRow = (key: string): Row => rows.get(key) ?? FIRST
export const saveRow = (key: string, row: Row): unknown => rows.set(key, row)
