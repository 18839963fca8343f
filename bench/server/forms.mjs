/**
 * The forms that are measured. Each has the plain `schema`, what the peers need beside it or in its place, and its
 * `data`. `spoiled` is the same data with mistakes that every contender can see.
 */
import * as z from 'zod'
import { zfd } from 'zod-form-data'

export function signUp(email = z.email()) {
  const data = { name: 'Ann Smith', email: 'ann@example.com', age: 34 }
  const [name, age] = [z.string().min(2), z.int().min(18)]
  return {
    schema: z.object({ name, email, age }),
    zfdSchema: zfd.formData({ name: zfd.text(name), email: zfd.text(email), age: zfd.numeric(age) }),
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
  const asText = (shape) => Object.fromEntries(Object.entries(shape).map(([key, field]) => [key, zfd.text(field)]))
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
    zfdSchema: zfd.formData({
      ...asText(text),
      age: zfd.numeric(age),
      rate: zfd.numeric(rate),
      born: zfd.text(z.coerce.date()),
      news: zfd.checkbox(),
      tags: zfd.repeatableOfType(zfd.text(tag)),
      address: z.object(asText(address)),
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
  const zfdRow = z.object({
    sku: zfd.text(sku),
    title: zfd.text(title),
    qty: zfd.numeric(qty),
    price: zfd.numeric(price),
    taxed: zfd.checkbox(),
  })
  return {
    schema: z.object({ items: z.array(z.object({ sku, title, qty, price, taxed: z.boolean() })) }),
    zfdSchema: zfd.formData({ items: z.array(zfdRow) }),
    decodeInfo: { arrays: ['items'], numbers: ['items.$.qty', 'items.$.price'], booleans: ['items.$.taxed'] },
    data: { items },
    spoiled: { items: items.map((item, row) => (row % every ? item : { ...item, qty: 0 })) },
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
