/** The `toHaveFieldError` matcher. */
import type { ExpectMatcherState, Locator, MatcherReturnType } from '@playwright/test'
import { poll } from './poll.js'

type Expected = string | RegExp | undefined

/**
 * Passes when the control is marked `aria-invalid` and its accessible description holds the text: what a screen reader
 * announces. A string matches anywhere in the description, which may hold a hint too. With no text, any error passes.
 */
export async function toHaveFieldError(
  this: ExpectMatcherState,
  locator: Locator,
  expected?: Expected,
  { timeout = this.timeout }: { timeout?: number } = {},
): Promise<MatcherReturnType> {
  // A control that is not there satisfies neither the matcher nor its `.not`.
  const seen = await poll(
    () => look(locator, expected),
    ({ hasError }) => hasError === !this.isNot,
    timeout,
  )

  const wanted = expected === undefined ? 'an error' : `the error ${this.utils.printExpected(expected)}`
  return {
    name: 'toHaveFieldError',
    pass: seen.hasError ?? this.isNot,
    message: () =>
      [
        this.utils.matcherHint('toHaveFieldError', 'locator', expected === undefined ? '' : 'expected', {
          isNot: this.isNot,
        }),
        '',
        `Locator:  ${locator}`,
        `Expected: ${this.isNot ? 'not ' : ''}${wanted}`,
        `Received: ${seen.summary}`,
        `Timeout:  ${timeout}ms`,
      ].join('\n'),
  }
}

async function look(locator: Locator, expected: Expected): Promise<{ hasError?: boolean; summary: string }> {
  // Without JavaScript each submit replaces the document, which can cut a look short.
  const controls = await locator.evaluateAll(readControls).catch((error: Error) => error)
  if (controls instanceof Error) {
    if (locator.page().isClosed()) throw controls
    return { summary: controls.message }
  }
  const [control] = controls
  if (!control) return { summary: 'no such element' }
  if (controls.length > 1) return { summary: `${controls.length} elements, where one is needed` }

  const { invalid, description } = control
  const described = description ? `described as ${JSON.stringify(description)}` : 'with no description'
  return {
    hasError: invalid && holds(description, expected),
    summary: `${invalid ? 'aria-invalid' : 'not aria-invalid'}, ${described}`,
  }
}

/** Runs in the page. */
function readControls(elements: Element[]): { invalid: boolean; description: string }[] {
  function spoken(node: Node, inHidden: boolean): string {
    if (!(node instanceof Element)) return node instanceof Text ? node.data : ''
    if (!inHidden && isHidden(node)) return ''
    const text =
      node.getAttribute('aria-label') ??
      node.getAttribute('alt') ??
      [...node.childNodes].map((child) => spoken(child, inHidden)).join('')
    return getComputedStyle(node).display === 'inline' && node.localName !== 'br' ? text : ` ${text} `
  }

  function isHidden(element: Element): boolean {
    const { display, visibility } = getComputedStyle(element)
    return display === 'none' || visibility !== 'visible' || element.getAttribute('aria-hidden') === 'true'
  }

  return elements.map((element) => {
    const scope = element.getRootNode() as Document | ShadowRoot
    const ids = element.getAttribute('aria-describedby')?.split(/\s+/) ?? []
    const sources = ids.flatMap((id) => scope.getElementById(id) ?? [])
    // An element that is referred to is read even when hidden, and then with all that it holds.
    const description = sources.length
      ? sources.map((source) => spoken(source, isHidden(source))).join(' ')
      : (element.getAttribute('aria-description') ?? element.getAttribute('title') ?? '')
    return {
      invalid: !['', 'false'].includes(element.getAttribute('aria-invalid') ?? ''),
      description: description.replace(/\s+/g, ' ').trim(),
    }
  })
}

function holds(description: string, expected: Expected = ''): boolean {
  if (typeof expected !== 'string') return description.search(expected) !== -1
  return description.includes(expected.replace(/\s+/g, ' ').trim())
}
