import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    // Generous, because a slow machine is no failure: speed is measured in bench/.
    testTimeout: 30_000,
    // Loading zod and the library anew for each file takes longer than most files do. So a test restores what it stubs.
    isolate: false,
    // From version 25 on, Node has a `localStorage` of its own, which would hide jsdom's.
    execArgv: 'Storage' in globalThis ? ['--no-experimental-webstorage'] : [],
    chaiConfig: { truncateThreshold: 400 },
    projects: [
      { extends: true, test: { name: 'unit', include: ['{lib,app,bench,scripts}/**/*.test.{ts,tsx,mjs}'] } },
      {
        extends: true,
        resolve: { alias: [{ find: /^zod(?=\/|$)/, replacement: 'zod-oldest' }] },
        test: {
          name: 'oldest-zod',
          include: ['lib/{decode,fields,route,server,validate}/**/*.test.{ts,tsx}'],
          setupFiles: ['test/oldest-zod.setup.ts'],
        },
      },
      {
        extends: true,
        test: {
          name: 'types',
          include: [],
          typecheck: {
            enabled: true,
            only: true,
            // Two versions of TypeScript are installed. The library is built with the newer, and must suit both.
            checker: 'node_modules/typescript/bin/tsc',
            include: ['{lib,app,test}/**/*.test-d.{ts,tsx}'],
            tsconfig: 'tsconfig.type-tests.json',
          },
        },
      },
      {
        extends: true,
        test: { name: 'package', include: ['test/**/*.test.{ts,mjs}'], testTimeout: 300_000, hookTimeout: 600_000 },
      },
    ],
  },
})
