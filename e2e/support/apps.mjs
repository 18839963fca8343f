/** The servers that specs run against, by Playwright project: `apps`, and `servePort` for where each listens. */
export const apps = {
  gallery: { dir: '.', specs: { testDir: 'e2e', testIgnore: 'e2e/lab/**' } },
  lab: { dir: 'e2e/lab', specs: { testDir: 'e2e/lab', testIgnore: '*.dev.spec.ts' } },
  'lab-compiled': {
    dir: 'e2e/lab',
    env: { BUILD_VARIANT: 'compiled' },
    // Cache Components do not run on the edge runtime.
    specs: { testDir: 'e2e/lab', testIgnore: ['*.dev.spec.ts', 'edge.spec.ts'] },
  },
  // `next dev` compiles a page on its first visit.
  'lab-dev': { dir: 'e2e/lab', dev: true, specs: { testDir: 'e2e/lab', testMatch: '*.dev.spec.ts', timeout: 120_000 } },
}

/** The apps take consecutive ports from `E2E_PORT` on. */
export function servePort(name) {
  return Number(process.env.E2E_PORT || 3900) + Object.keys(apps).indexOf(name)
}
