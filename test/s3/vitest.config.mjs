import { defineConfig } from 'vitest/config'

// Outside `npm test`, since it needs servers that npm cannot install.
export default defineConfig({ test: { include: ['test/s3/*.spec.mjs'], testTimeout: 60_000, hookTimeout: 90_000 } })
