import { fileURLToPath } from 'node:url'

/** @type {import('next').NextConfig} */
export default {
  reactStrictMode: true,
  poweredByHeader: false,
  // On loopback it only costs time.
  compress: false,
  // Without this and `agentUpgrade`, `next dev` writes an AGENTS.md into the checkout.
  agentRules: false,
  experimental: {
    agentUpgrade: false,
    // The tests start many servers for a page or two.
    preloadEntriesOnStart: false,
    // Writing these is much of a build's time, and a test run reads none of them.
    turbopackFileSystemCacheForBuild: false,
    turbopackSourceMaps: process.env.NODE_ENV === 'development',
    turbopackInputSourceMaps: process.env.NODE_ENV === 'development',
  },
  // A lock file in a folder above the checkout must not move the root.
  turbopack: { root: fileURLToPath(new URL('.', import.meta.url)) },
  // `npm run typecheck` does this once for all builds.
  typescript: { ignoreBuildErrors: true },
}
