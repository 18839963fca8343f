import { Unreadable } from '../problem.js'

/** Parses a body's JSON. Its refusal says where the mistake is, and quotes none of the text. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch (error) {
    // The engine's message may go on to quote the body, secrets and all.
    const [, cause, position] = CAUSE.exec((error as Error).message) ?? []
    const place = position ? ` at ${lineAndColumn(text, Number(position))}` : ''
    throw new Unreadable(400, `The body is not valid JSON${place}: ${cause || 'Unexpected text'}.`)
  }
}

const CAUSE = /^(.*?)(?:(?: in JSON)? at position (\d+)|(?:^|, )(?:\.{3})?"|$)/s

function lineAndColumn(text: string, position: number): string {
  const lines = text.slice(0, position).split(/\r\n?|\n/)
  const column = (lines.at(-1)?.length ?? 0) + 1
  return `line ${lines.length}, column ${column}`
}
