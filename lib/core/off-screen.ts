/** The `ref` of a live region that is rendered `hidden`: screen readers then get it, and eyes do not. */
// A Content Security Policy may refuse a `style` attribute in HTML, but not a style set by a script:
// https://developer.mozilla.org/en-US/docs/Web/HTTP/Reference/Headers/Content-Security-Policy/style-src
export function moveOffScreen(region: HTMLElement | null): void {
  if (!region) return
  const box = { position: 'absolute', width: '1px', height: '1px', margin: '-1px' }
  Object.assign(region.style, box, { overflow: 'hidden', clipPath: 'inset(50%)', whiteSpace: 'nowrap' })
  region.hidden = false
}
