// Keeps the build from asking the network about newer versions of Next.js.
export default { experimental: { agentUpgrade: false } }
