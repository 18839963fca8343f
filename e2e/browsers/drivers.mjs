/** `openBrowser`: Debian's Firefox or WebKit, over WebDriver. Playwright drives only its own builds of them. */
import { execFileSync } from 'node:child_process'
import { Builder } from 'selenium-webdriver'
import { vi } from 'vitest'
import { findOnPath } from '../../scripts/shell.mjs'
import { freePort, startProcess } from '../support/process.mjs'

const DRIVERS = { Firefox: startFirefoxDriver, WebKit: startWebKitDriver }

/** Gives `{ driver, close }`. */
export async function openBrowser(name, javaScript) {
  const port = await freePort()
  const url = `http://127.0.0.1:${port}`
  const { processes, capabilities } = await DRIVERS[name](port, javaScript)
  await vi.waitFor(() => fetch(`${url}/status`), 30_000)
  const driver = await new Builder()
    .disableEnvironmentOverrides()
    .usingServer(url)
    .withCapabilities(capabilities)
    .build()

  async function close() {
    await driver.quit()
    for (const { stop } of processes) await stop()
  }
  return { driver, close }
}

async function startFirefoxDriver(port, javaScript) {
  const command = ['geckodriver', '--host', '127.0.0.1', '--port', String(port), '--websocket-port', '0']
  // geckodriver's own profile turns off updates and telemetry.
  const prefs = { 'javascript.enabled': javaScript }
  const options = { binary: findOnPath('firefox-esr'), args: ['--headless'], prefs }
  return {
    processes: [await startProcess(command, { ready: /Listening on/ })],
    capabilities: { browserName: 'firefox', 'moz:firefoxOptions': options },
  }
}

async function startWebKitDriver(port, javaScript) {
  // Xvfb picks a free display, and prints its number.
  const screen = await startProcess(['Xvfb', '-displayfd', '1', '-screen', '0', '1280x1024x24'], { ready: /^\d+$/m })
  const env = { DISPLAY: `:${/^\d+$/m.exec(screen.output())[0]}`, WEBKIT_DISABLE_COMPOSITING_MODE: '1' }
  const server = await startProcess(['WebKitWebDriver', '--host=127.0.0.1', `--port=${port}`], { env })
  const args = ['--automation', `--enable-javascript-markup=${javaScript}`]
  return {
    processes: [server, screen],
    capabilities: { browserName: 'MiniBrowser', 'webkitgtk:browserOptions': { binary: findMiniBrowser(), args } },
  }
}

function findMiniBrowser() {
  const files = execFileSync('dpkg-query', ['--search', '*/webkit2gtk-4.1/MiniBrowser'], { encoding: 'utf8' })
  return /\/.*/.exec(files)[0]
}
