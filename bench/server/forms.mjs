/**
 * The forms that are measured. Each has the plain `schema`, what the peers need beside it or in its place, and its
 * `data`. `spoiled` is the same data with mistakes that every contender can see.
 */
import * as z from 'zod'

const asText = (zfd, shape) => Object.fromEntries(Object.entries(shape).map(([key, field]) => [key, zfd.text(field)]))

export function signUp(email = z.email()) {
  const data = { name: 'Ann Smith', email: 'ann@example.com', age: 34 }
  const [name, age] = [z.string().min(2), z.int().min(18)]
  return {
    schema: z.object({ name, email, age }),
    zfdSchema: (zfd) => zfd.formData({ name: zfd.text(name), email: zfd.text(email), age: zfd.numeric(age) }),
    decodeInfo: { numbers: ['age'] },
    data,
    spoiled: { ...data, email: 'ann.example.com', age: 12 },
  }
}

export function asyncSignUp() {
  return { ...signUp(z.email().refine(async (email) => email !== 'taken@example.com')), async: true }
}

export function profile() {
  const text = {
    name: z.string().min(2).max(80),
    email: z.email(),
    bio: z.string().max(500).optional(),
    plan: z.enum(['free', 'team', 'business']),
  }
  const [age, rate, tag] = [z.int().min(18), z.number().positive(), z.string().min(2)]
  const address = { street: z.string().min(1), city: z.string().min(1), zip: z.string().regex(/^\d{5}$/) }
  const data = {
    name: 'Ann Smith',
    email: 'ann@example.com',
    bio: 'Keeps bees, and writes about them.',
    plan: 'team',
    age: 34,
    rate: 72.5,
    born: new Date('1992-03-14'),
    news: true,
    tags: ['bees', 'honey', 'wax'],
    address: { street: '12 Mill Lane', city: 'Springfield', zip: '12345' },
  }
  return {
    schema: z.object({
      ...text,
      age,
      rate,
      born: z.date(),
      news: z.boolean(),
      tags: z.array(tag),
      address: z.object(address),
    }),
    zfdSchema: (zfd) =>
      zfd.formData({
        ...asText(zfd, text),
        age: zfd.numeric(age),
        rate: zfd.numeric(rate),
        born: zfd.text(z.coerce.date()),
        news: zfd.checkbox(),
        tags: zfd.repeatableOfType(zfd.text(tag)),
        address: z.object(asText(zfd, address)),
      }),
    decodeInfo: { numbers: ['age', 'rate'], dates: ['born'], booleans: ['news'], arrays: ['tags'] },
    data,
    spoiled: { ...data, email: 'ann.example.com', age: 12, address: { ...data.address, zip: '123' } },
  }
}

/** One row in `every` is spoiled. */
export function invoice(count, every = 10) {
  const [sku, title, qty, price] = [z.string().min(3), z.string().max(80), z.int().min(1), z.number().min(0)]
  const items = Array.from({ length: count }, (_, row) => ({
    sku: `SKU-${row}`,
    title: `Article number ${row}`,
    qty: (row % 9) + 1,
    price: (row % 400) + 0.25,
    taxed: true,
  }))
  const zfdRow = (zfd) =>
    z.object({
      sku: zfd.text(sku),
      title: zfd.text(title),
      qty: zfd.numeric(qty),
      price: zfd.numeric(price),
      taxed: zfd.checkbox(),
    })
  return {
    schema: z.object({ items: z.array(z.object({ sku, title, qty, price, taxed: z.boolean() })) }),
    zfdSchema: (zfd) => zfd.formData({ items: z.array(zfdRow(zfd)) }),
    decodeInfo: { arrays: ['items'], numbers: ['items.$.qty', 'items.$.price'], booleans: ['items.$.taxed'] },
    data: { items },
    spoiled: { items: items.map((item, row) => (row % every ? item : { ...item, qty: 0 })) },
  }
}

/** Dates, choices and trimmed text, with a rule across two fields. */
export function booking() {
  const text = {
    guest: z.string().trim().min(2),
    phone: z.e164(),
    room: z.enum(['single', 'double', 'suite']),
    board: z.union([z.literal('none'), z.literal('half'), z.literal('full')]),
    arrival: z.iso.time(),
    wishes: z.string().trim().max(200).optional(),
  }
  const earliest = new Date('2026-01-01')
  const adults = z.int().min(1).max(6)
  const inOrder = [({ from, to }) => from < to, { path: ['to'], message: 'Leave after you arrive' }]
  const data = {
    guest: 'Ann Smith',
    phone: '+15555550100',
    room: 'double',
    board: 'half',
    arrival: '15:30',
    wishes: 'A quiet room',
    from: new Date('2026-07-04'),
    to: new Date('2026-07-11'),
    adults: 2,
    parking: true,
  }
  return {
    schema: z
      .object({ ...text, from: z.date().min(earliest), to: z.date(), adults, parking: z.boolean() })
      .refine(...inOrder),
    zfdSchema: (zfd) => {
      const [from, to] = [zfd.text(z.coerce.date().min(earliest)), zfd.text(z.coerce.date())]
      const shape = { ...asText(zfd, text), from, to, adults: zfd.numeric(adults), parking: zfd.checkbox() }
      return zfd.formData(z.object(shape).refine(...inOrder))
    },
    decodeInfo: { numbers: ['adults'], dates: ['from', 'to'], booleans: ['parking'] },
    data,
    spoiled: { ...data, room: 'attic', from: new Date('2025-07-04'), adults: 9 },
  }
}

/** Rows of mixed types, one in five of them spoiled in one of three ways. With `rule`, each row has a refinement. */
export function roster(count, rule) {
  const text = { name: z.string().trim().min(2), email: z.email(), shift: z.enum(['early', 'late', 'night']) }
  const [earliest, hours] = [new Date('2020-01-01'), z.number().min(0).max(60)]
  const checked = (row) => (rule ? row.refine(({ shift, hours }) => shift !== 'night' || hours < 50) : row)
  const staff = Array.from({ length: count }, (_, row) => ({
    name: `Person ${row}`,
    email: `person${row}@example.com`,
    shift: ['early', 'late', 'night'][row % 3],
    since: new Date(Date.UTC(2021, 0, 1 + row)),
    hours: 20 + (row % 20) / 2,
    active: true,
  }))
  const mistakes = [{ shift: 'noon' }, { since: new Date('2019-05-01') }, { email: 'nobody', hours: 99 }]
  const zfdRow = (zfd) => {
    const since = zfd.text(z.coerce.date().min(earliest))
    return z.object({ ...asText(zfd, text), since, hours: zfd.numeric(hours), active: zfd.checkbox() })
  }
  const row = z.object({ ...text, since: z.date().min(earliest), hours, active: z.boolean() })
  return {
    schema: z.object({ staff: z.array(checked(row)) }),
    zfdSchema: (zfd) => zfd.formData({ staff: z.array(checked(zfdRow(zfd))) }),
    decodeInfo: {
      arrays: ['staff'],
      numbers: ['staff.$.hours'],
      dates: ['staff.$.since'],
      booleans: ['staff.$.active'],
    },
    data: { staff },
    spoiled: { staff: staff.map((person, at) => (at % 5 ? person : { ...person, ...mistakes[at % 3] })) },
  }
}

/** Data as a browser sends it. */
export function entriesOf(value, name = '') {
  if (Array.isArray(value)) return value.flatMap((row, index) => entriesOf(row, `${name}[${index}]`))
  if (value instanceof Date) return [[name, value.toISOString().slice(0, 10)]]
  if (typeof value !== 'object') return [[name, value === true ? 'on' : String(value)]]
  return Object.entries(value).flatMap(([key, child]) => entriesOf(child, name ? `${name}.${key}` : key))
}

/** Entries as a server gets them: parsed from a body, so that no string is shared with this program's source. */
export function received(entries) {
  return new Response(new URLSearchParams(entries)).formData()
}

/** The entries of a form that is `valid`, `invalid`, or valid and `reversed`. */
export function rowEntries({ data, spoiled }, input) {
  const entries = entriesOf(input === 'invalid' ? spoiled : data)
  return input === 'reversed' ? entries.reverse() : entries
}
