/** `specStages`: builds and serves only the apps that the chosen Playwright specs need, and runs them. */
import { apps } from '../e2e/support/apps.mjs'
import { appBuild } from './build.mjs'
import { attempt, stop, tool } from './shell.mjs'

export const playwright = (args) => [...tool('@playwright/test', 'playwright'), 'test', ...args]

export function specStages(names, args = []) {
  return {
    builds: names.filter((name) => !apps[name].dev).map((name) => appBuild(name, apps[name])),
    specs: { name: 'Browser tests', command: playwright(args), env: { E2E_APPS: names.join(',') } },
  }
}

/** The names of the apps that have a spec among those that Playwright's arguments choose. */
export function neededApps(args) {
  const options = { stdio: 'pipe', encoding: 'utf8', maxBuffer: 2 ** 26 }
  const { status, stdout, stderr } = attempt(playwright([...args, '--list', '--reporter=list']), options)
  if (status !== 0) stop(stdout + stderr)
  return Object.keys(apps).filter((name) => stdout.includes(`[${name}] ›`))
}
