import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { root } from '../../scripts/shell.mjs'
import { rounded } from '../measure.mjs'

const PACKAGES = [
  'react',
  'zod',
  '@conform-to/react',
  'react-hook-form',
  '@tanstack/react-form',
  'zod-form-data',
  'decode-formdata',
  'valibot',
]
const MEMORY = { holds: 'held', garbage: 'with garbage' }

/** The Markdown for each marked place in docs/performance.md. */
export function tablesOf({ server, browser, size, types, uploads }) {
  const { cpu, cores, memoryGb, node } = server.machine
  const load = Math.max(server.machine.load, browser.machine.load)
  const versions = PACKAGES.map((name) => `${name} ${versionOf(name)}`).join(', ')
  const submits = browser.times.filter(({ work }) => work === 'submit')
  const growth = Object.keys(submits[0].millis).map((name) => [name, submits[1].millis[name] / submits[0].millis[name]])
  return {
    machine: `${cpu}, ${cores} cores, ${memoryGb} GB, load average ${load}. Node ${node}, Chromium ${browser.chromium}, TypeScript ${types.typescript}, ${versions}.`,
    'server-speed': table(
      server.speed.map(({ work, input, lead, micros }) => ({
        µs: `${work}, ${input}`,
        lead: leadText(lead),
        ...micros,
      })),
    ),
    'server-valibot': table(
      server.valibot.map(({ work, input, lead, ...micros }) => ({
        µs: `${work}, ${input}`,
        lead: leadText(lead),
        ...micros,
      })),
    ),
    'server-cold': table(
      server.cold.map(({ work, input, lead, millis }) => ({
        ms: `${work}, ${input}`,
        lead: leadText(lead),
        ...millis,
      })),
    ),
    'server-memory': table(
      server.memory.map(({ counts, input, share, megabytes }) => ({
        MB: `${MEMORY[counts]}, ${input}`,
        lead: leadText(1 / share),
        ...megabytes,
      })),
    ),
    'server-scaling': table(
      server.scaling.map(({ input, time, floor, memory }) => ({
        input,
        time: times(time),
        "the floor's time": times(floor),
        memory: times(memory),
      })),
    ),
    'server-refusals': table(
      server.refusals.map(({ limit, millis, resultBytes }) => ({
        limit: `\`${limit}\``,
        ms: millis,
        'bytes in the answer': resultBytes,
      })),
    ),
    size: table(
      Object.entries(size.bytes).map(([bundle, bytes]) => ({
        'kB, gzipped': bundle,
        'first load': kilobytes(bytes),
        'all that may load later': kilobytes(size.lazyBytes[bundle]),
      })),
    ),
    'size-pages': table(
      Object.entries(size.pages).map(([page, { first, atHydration, atFirstKey }]) => ({
        'kB, gzipped': page,
        'first load': kilobytes(first),
        'at hydration': kilobytes(atHydration),
        'at the first key': kilobytes(atFirstKey),
        'in all': kilobytes(first + atHydration + atFirstKey),
      })),
    ),
    'browser-code': table(
      browser.fromCode.map(({ work, ratios, millis }) => ({ ms: work, lead: leadText(lowestPeer(ratios)), ...millis })),
    ),
    'browser-speed': table([
      ...browser.times.map(({ work, inputs, ratios, millis }) => ({
        ms: `${work}, ${figure(inputs)} inputs`,
        lead: leadText(lowestPeer(ratios)),
        'lead on Conform alone': leadText(ratios['Conform alone']),
        ...millis,
      })),
    ]),
    'browser-growth': table([
      { '': 'renders for a keystroke', ...browser.renders },
      { '': 'submit, large form ÷ small', ...Object.fromEntries(growth.map(([name, ratio]) => [name, times(ratio)])) },
    ]),
    uploads: table(
      uploads.rows.map(({ name, seconds, ratio, peakMegabytes }) => ({
        '1 GB': name,
        seconds,
        'time ÷ bare tus': times(ratio),
        'peak MB above idle': peakMegabytes,
      })),
    ),
    types: table(Object.entries(types.instantiations).map(([form, instantiations]) => ({ form, instantiations }))),
  }
}

/** The README's table: for each kind of work, the range of withform's leads. */
export function headlinesOf({ server, browser, size }) {
  const range = (leads) => `${times(Math.min(...leads))} to ${times(Math.max(...leads))}`
  const leadsOf = (rows) => rows.map(({ lead }) => lead)
  const totalOf = (page) => kilobytes(Object.values(size.pages[page]).reduce((sum, bytes) => sum + bytes))
  const [bare, withZod] = ['React Hook Form alone', 'React Hook Form with zod'].map(totalOf)
  const rows = {
    'on the server, from FormData to the result, with zod': range(leadsOf(server.speed)),
    'the first call in a new process, with or without loading': range(leadsOf(server.cold)),
    'in the browser: a keystroke, a new row, a submit': range(browser.times.map(({ ratios }) => lowestPeer(ratios))),
  }
  return `${table(Object.entries(rows).map(([work, leads]) => ({ work, "speed, where 1× is the best peer's": leads })))}

A form adds ${kilobytes(size.pages.withform.first)} kB, gzipped, to a Next.js page's first load, and ${totalOf('withform')} kB in all. React Hook Form adds ${bare} kB, or ${withZod} kB
with the zod that checks in the browser.`
}

/** The lowest of the figures that are neither withform's own nor a floor. */
export function lowestPeer(figures) {
  return Math.min(...Object.entries(figures).flatMap(([name, value]) => (/^(withform|floor)/.test(name) ? [] : value)))
}

export function times(ratio) {
  return `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`
}

function kilobytes(bytes) {
  return (bytes / 1000).toFixed(1)
}

function leadText(ratio) {
  return ratio < 1 ? `**${times(ratio)}**` : times(ratio)
}

function figure(value) {
  if (typeof value !== 'number') return value
  return (Number.isInteger(value) ? value : rounded(value)).toLocaleString('en', { maximumFractionDigits: 6 })
}

function table(rows) {
  const head = Object.keys(rows[0])
  const line = (cells) => `| ${cells.join(' | ')} |`
  const body = rows.map((row) => line(head.map((column) => figure(row[column]))))
  return [line(head), `|---|${'--:|'.repeat(head.length - 1)}`, ...body].join('\n')
}

function versionOf(name) {
  return JSON.parse(readFileSync(join(root, 'node_modules', name, 'package.json'), 'utf8')).version
}
