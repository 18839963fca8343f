/** `asPerson`: what a scenario does and reads in a WebDriver session, finding things by their label or text. */
import { By, Key } from 'selenium-webdriver'
import { expect, vi } from 'vitest'

const eventually = (action) => vi.waitFor(action, 20_000)

export function asPerson(driver, javaScript) {
  /** Takes a label or a button's text, with the name of its fieldset if need be: `['Item 1', 'Title']`. */
  async function find(target) {
    const [name, group] = [target].flat().reverse()
    const scope = group ? `//fieldset[@aria-label="${group}"]` : ''
    const isLabelled = `@id=${scope}//label[normalize-space()="${name}"]/@for or @aria-label="${name}"`
    const hasText = `(self::button or self::option or @role="option") and normalize-space()="${name}"`
    const isHidden = 'ancestor-or-self::*[@hidden or @aria-hidden="true"]'
    return driver.findElement(By.xpath(`${scope}//*[${isLabelled} or ${hasText}][not(${isHidden})]`))
  }

  const read = (target, look) => expect.poll(async () => driver.executeScript(look, await find(target)))

  async function whenLoaded() {
    await eventually(async () => expect(await driver.executeScript('return document.readyState')).toBe('complete'))
    const hydrated = () => driver.findElements(By.css('form[data-hydrated]'))
    await expect.poll(async () => (await hydrated()).length).toBe(javaScript ? 1 : 0)
  }

  /** Without JavaScript a submit replaces the document, and the driver may answer before it has. */
  async function submitBy(action) {
    if (javaScript) return action()
    await driver.executeScript('document.documentElement.dataset.left = ""')
    await action()
    await expect.poll(() => driver.findElements(By.css('html[data-left]'))).toEqual([])
    await whenLoaded()
  }

  const click = async (target) => (await eventually(() => find(target))).click()
  const clear = async (target) => (await eventually(() => find(target))).clear()
  const type = async (target, ...keys) => (await eventually(() => find(target))).sendKeys(...keys)
  const text = (selector) => driver.findElement(By.css(selector)).getText()

  return {
    open: (url) => driver.get(url).then(whenLoaded),
    click,
    fill: (target, value) => clear(target).then(() => type(target, value)),
    attach: type,
    press: (target) => submitBy(() => click(target)),
    pressEnter: (target) => submitBy(() => type(target, Key.ENTER)),
    expectJson: (selector) => expect.poll(async () => JSON.parse(await text(selector))),
    expectValue: (target) => read(target, (control) => control.value),
    expectChecked: (target) => read(target, (control) => control.checked ?? control.ariaChecked === 'true'),
    expectFocus: (target) => read(target, (control) => control === document.activeElement).toBe(true),
    expectError: (target) => read(target, errorOf),
  }
}

/** Runs in the page. */
function errorOf(control) {
  if (control.getAttribute('aria-invalid') !== 'true') return null
  const ids = control.getAttribute('aria-describedby').split(' ')
  return ids.map((id) => document.getElementById(id)?.textContent).join('')
}
