/** The Chromium for tests and benchmarks: `launchOptions` finds it, `ensureBrowser` gets one if there is none. */
import { chromium } from '@playwright/test'
import { aptInstall, attempt, findOnPath, isProgram, stop, tool } from './shell.mjs'

export function launchOptions() {
  return {
    executablePath: findBrowser(),
    // Playwright itself passes the flags that turn off updates, sync and background networking.
    args: ['--disable-gpu', '--disable-quic'],
  }
}

export async function ensureBrowser() {
  const { CHROMIUM_PATH } = process.env
  if (CHROMIUM_PATH && !isProgram(CHROMIUM_PATH)) stop(`CHROMIUM_PATH is ${CHROMIUM_PATH}, which is not a program.`)

  let problem = await launchProblem()
  if (problem && !findBrowser()) {
    console.log("No Chromium found: trying Playwright's download")
    attempt([...tool('@playwright/test', 'playwright'), 'install', '--no-shell', 'chromium'], { timeout: 300_000 })
    problem = await launchProblem()
  }
  // A download that arrived may still lack system libraries, which Debian's package brings along.
  if (problem && !CHROMIUM_PATH && aptInstall('chromium-headless-shell', 'chromium')) problem = await launchProblem()
  if (problem) {
    stop(`${problem}

The browser tests need Chromium or Chrome. Do one of these:
  - install it, such as with \`sudo apt-get install chromium\`
  - run \`npx playwright install --with-deps chromium\`
  - set CHROMIUM_PATH to the full path of its program`)
  }
}

function findBrowser() {
  return (
    process.env.CHROMIUM_PATH ||
    findOnPath('chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable') ||
    [chromium.executablePath()].find(isProgram)
  )
}

async function launchProblem() {
  if (!findBrowser()) return 'No browser was found.'
  try {
    await (await chromium.launch(launchOptions())).close()
  } catch (error) {
    return `${findBrowser()} does not start: ${error.message}`
  }
}
