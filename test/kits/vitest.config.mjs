import { defineConfig } from 'vitest/config'

// Outside `npm test`, since it installs five UI kits and builds an app with them.
export default defineConfig({
  test: {
    include: ['test/kits/*.spec.mjs'],
    testTimeout: 180_000,
    hookTimeout: 900_000,
    expect: { poll: { timeout: 10_000 } },
  },
})
