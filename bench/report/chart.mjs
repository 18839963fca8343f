import { lowestPeer, times } from './tables.mjs'

const WIDTH = 760
const ROW = 20
const [LEFT, RIGHT] = [360, 700]

/** An SVG with a bar for each lead: the best peer's cost divided by withform's, on a logarithmic scale. */
export function chartOf(results) {
  const groups = Object.entries(leadsOf(results))
  const powers = groups.flatMap(([, bars]) => bars.map(([, lead]) => Math.log2(lead)))
  const [low, high] = [Math.floor(Math.min(-1, ...powers)), Math.ceil(Math.max(1, ...powers))]
  const xOf = (lead) => Math.round(LEFT + ((Math.log2(lead) - low) / (high - low)) * (RIGHT - LEFT))
  const even = xOf(1)

  const marks = []
  let y = 56
  for (const [title, bars] of groups) {
    y += ROW * 1.4
    marks.push(`<text x="16" y="${y}" font-weight="600">${title}</text>`)
    for (const [label, lead] of bars) {
      y += ROW
      const [start, end] = [Math.min(even, xOf(lead)), Math.max(even, xOf(lead))]
      marks.push(
        `<text x="28" y="${y}">${label}</text>`,
        `<rect x="${start}" y="${y - 11}" width="${end - start}" height="13" fill="${lead < 1 ? '#c2410c' : '#2563eb'}"/>`,
        `<text x="${end + 6}" y="${y}">${times(lead)}</text>`,
      )
    }
  }
  const grid = Array.from({ length: high - low + 1 }, (_, step) => 2 ** (low + step)).flatMap((lead) => [
    `<path d="M${xOf(lead)} 64V${y + 10}" stroke="${lead === 1 ? '#1f2328' : '#e5e7eb'}"/>`,
    `<text x="${xOf(lead)}" y="56" text-anchor="middle">${lead}×</text>`,
  ])
  const title = 'The best peer’s cost ÷ withform’s. Right of 1× withform is ahead, and left of it behind.'
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${y + 24}" font-family="system-ui, sans-serif" font-size="13" fill="#1f2328">
<title>${title}</title>
<rect width="100%" height="100%" fill="#fff"/>
<text x="16" y="26" font-size="14" font-weight="600">${title}</text>
${[...grid, ...marks].join('\n')}
</svg>
`
}

function leadsOf({ server, browser, size: { bytes, pages }, types }) {
  const sizes = (ending) => Object.fromEntries(Object.entries(bytes).filter(([name]) => name.endsWith(ending)))
  const total = (name) => pages[name].first + pages[name].atHydration + pages[name].atFirstKey
  const totals = (ending) =>
    Object.fromEntries(Object.keys(pages).flatMap((name) => (name.endsWith(ending) ? [[name, total(name)]] : [])))
  const { 'the schema alone': _, ...instantiations } = types.instantiations
  return {
    'Server, time': server.speed.map(({ work, input, lead }) => [`${work}, ${input}`, lead]),
    'Server, a new process': server.cold.map(({ work, input, lead }) => [`${work}, ${input}`, lead]),
    'Server, memory held': server.memory
      .filter(({ counts }) => counts === 'holds')
      .map(({ input, share }) => [input, 1 / share]),
    'Browser, time': [...browser.times, ...browser.fromCode].map(({ work, inputs, ratios }) => [
      `${work}, ${inputs.toLocaleString('en')} inputs`,
      lowestPeer(ratios),
    ]),
    'Bundle, first load': [
      ['withform, against a peer with zod', lowestPeer(sizes('with zod')) / bytes.withform],
      ['withform, against a peer alone', lowestPeer(sizes('alone')) / bytes.withform],
      ['both with zod', lowestPeer(sizes('with zod')) / bytes['withform with zod']],
    ],
    'A Next.js page, all that it loads': [
      ['withform, against a peer with zod', lowestPeer(totals('with zod')) / totals('').withform],
      ['withform, against a peer alone', lowestPeer(totals('alone')) / totals('').withform],
    ],
    'Type checking': [['instantiations', lowestPeer(instantiations) / instantiations.withform]],
  }
}
