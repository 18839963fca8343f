/** `runSpecs`: builds and serves only the apps that the chosen Playwright specs need, and runs them. */
import { apps } from '../e2e/support/apps.mjs'
import { buildApp } from './build.mjs'
import { attempt, run, stop, tool } from './shell.mjs'

export function runSpecs(args, { build = true } = {}) {
  const playwright = [...tool('@playwright/test', 'playwright'), 'test', ...args]
  const needed = neededApps(playwright)
  for (const name of needed) if (build && !apps[name].dev) buildApp(apps[name])
  run(playwright, { env: { E2E_APPS: needed.join(',') } })
}

function neededApps(playwright) {
  const { status, stdout, stderr } = attempt([...playwright, '--list', '--reporter=list'], {
    stdio: 'pipe',
    encoding: 'utf8',
    maxBuffer: 2 ** 26,
  })
  if (status !== 0) stop(stdout + stderr)
  return Object.keys(apps).filter((name) => stdout.includes(`[${name}] ›`))
}
