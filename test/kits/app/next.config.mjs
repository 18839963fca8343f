export default {
  // The first keeps the build from asking the network about newer versions of Next.js.
  experimental: { agentUpgrade: false, turbopackMinify: false },
}
