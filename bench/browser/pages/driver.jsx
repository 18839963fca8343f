import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { orderOf } from './order.js'

/** What the benchmark does to a page. Each step resolves once its outcome has been painted. */
export function driverOf(Page) {
  let root
  return {
    async open(inputs) {
      root?.unmount()
      root = createRoot(document.querySelector('main'))
      flushSync(() => root.render(<Page order={orderOf(inputs)} />))
      await painted()
    },
    async type(keys) {
      const input = document.querySelector('[name=title]')
      for (let key = 0; key < keys; key++) {
        // Past React's own setter, as a real key goes. The text keeps its length, and never returns to its default.
        Reflect.set(HTMLInputElement.prototype, 'value', `Order ${key % 2}`, input)
        input.dispatchEvent(new InputEvent('input', { bubbles: true }))
        // React renders in a microtask. A whole task would let the browser paint after some keys and not others.
        await Promise.resolve()
      }
      await painted()
    },
    add: () => press('#add', 'input', document.querySelectorAll('input').length + 5),
    submit: () => press('#save', '[aria-invalid]', 100),
    /** A page gives `window.code` what it can do from code. */
    async setField(times) {
      for (let time = 0; time < times; time++) {
        window.code.setTitle(`Order ${time % 2}`)
        await Promise.resolve()
      }
      await painted()
    },
    async replaceRows(inputs) {
      window.code.setRows(orderOf(inputs, 'B').rows)
      await painted()
    },
    /** Each input's name, text and error, as JSON, which leaves the page faster. */
    shown: () =>
      JSON.stringify(
        [...document.querySelectorAll('input[type=text], input[type=number]')].map((input) => [
          input.name.replace(/\.(\d+)/, '[$1]'),
          input.value,
          document.getElementById(input.getAttribute('aria-describedby'))?.textContent ?? null,
        ]),
      ),
  }
}

async function press(button, selector, count) {
  await new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new Error(`${button} did not lead to ${count} of ${selector}`)), 60_000)
    const observer = new MutationObserver(() => {
      if (document.querySelectorAll(selector).length < count) return
      observer.disconnect()
      clearTimeout(timer)
      resolve()
    })
    observer.observe(document.body, { childList: true, subtree: true })
    document.querySelector(button).click()
  })
  await painted()
}

// Two frames, so that work put off to an effect or a timer counts too.
async function painted() {
  for (let frame = 0; frame < 2; frame++) {
    await new Promise(requestAnimationFrame)
    await new Promise((resolve) => setTimeout(resolve))
  }
}
