import { fileURLToPath } from 'node:url'

/** @type {import('next').NextConfig} */
export default {
  reactStrictMode: true,
  poweredByHeader: false,
  // Without this and `agentUpgrade`, `next dev` writes an AGENTS.md into the checkout.
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    // The tests start many servers for a page or two.
    preloadEntriesOnStart: false,
  },
  // A lock file in a folder above the checkout must not move the root.
  turbopack: { root: fileURLToPath(new URL('.', import.meta.url)) },
  // `npm run typecheck` does this once for all builds.
  typescript: { ignoreBuildErrors: true },
}
