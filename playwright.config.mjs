import { defineConfig } from '@playwright/test'
import { apps, servePort } from './e2e/support/apps.mjs'
import { launchOptions } from './scripts/browser.mjs'

// scripts/e2e.mjs names the apps that the chosen specs need, and builds them.
const served = process.env.E2E_APPS?.split(',') ?? Object.keys(apps)

function server(name) {
  const { dir, dev, env } = apps[name]
  return {
    name,
    command: `node node_modules/next/dist/bin/next ${dev ? 'dev' : 'start'} ${dir} -H 127.0.0.1 -p ${servePort(name)}`,
    url: `http://127.0.0.1:${servePort(name)}`,
    timeout: 180_000,
    env: {
      ...env,
      NODE_ENV: dev ? 'development' : 'production',
      NEXT_TELEMETRY_DISABLED: '1',
      // Playwright empties test-results/ before it starts the servers.
      DATABASE_URL: `file:test-results/${name}.db`,
      UPLOADS_DIR: `test-results/${name}-uploads`,
      // Far from the browser's zone, so that a date read in the wrong one shows.
      TZ: 'Pacific/Auckland',
    },
  }
}

export default defineConfig({
  testMatch: '*.spec.ts',
  forbidOnly: Boolean(process.env.CI),
  fullyParallel: true,
  workers: '100%',
  reporter: 'list',
  timeout: 60_000,
  expect: { timeout: 10_000 },
  use: {
    launchOptions: launchOptions(),
    locale: 'en-US',
    timezoneId: 'America/Los_Angeles',
    screenshot: 'only-on-failure',
  },
  projects: Object.entries(apps).map(([name, { specs }]) => ({
    name,
    ...specs,
    use: { baseURL: `http://127.0.0.1:${servePort(name)}` },
  })),
  webServer: served.map(server),
})
