import { expect, test } from 'vitest'
import { showInstant, zoneOffset } from './clock.js'

test.each([
  ['2026-01-01', 'Europe/London', 0],
  ['2026-07-01', 'America/St_Johns', -150],
  ['2026-07-01', 'Asia/Kathmandu', 345],
  ['1970-01-01', 'Africa/Monrovia', -44.5],
])('the offset on %s in %s', (day, zone, minutes) => {
  expect(zoneOffset(Date.parse(day), zone)).toBe(minutes * 60_000)
})

test.each([
  ['2026-03-04T23:30:00.000Z', 'datetime-local', 'Asia/Tokyo', '2026-03-05T08:30'],
  ['2026-03-04T23:30:15.500Z', 'datetime-local', undefined, '2026-03-04T23:30:15'],
  ['2026-03-04T23:30:00.000Z', 'date', 'Asia/Tokyo', '2026-03-05'],
  ['2026-03-04', 'date', 'America/Denver', '2026-03-04'],
  ['2026-03-04', 'month', undefined, '2026-03'],
  ['2026-03-04T23:30', 'datetime-local', 'Asia/Tokyo', '2026-03-04T23:30'],
  ['2026-03-04T23:30Z', 'text', undefined, '2026-03-04T23:30Z'],
  ['2026-02-30', 'date', undefined, '2026-02-30'],
])('shows %s in a %s input', (text, type, zone, wanted) => {
  expect(showInstant(text, type, zone)).toBe(wanted)
})
