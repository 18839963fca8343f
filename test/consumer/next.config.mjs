const isWebpack = process.argv.includes('--webpack')

export default {
  basePath: process.env.BASE_PATH ?? '',
  // Keeps the build from asking the network about newer versions of Next.js.
  experimental: { agentUpgrade: false },
  // The app is built with each bundler. Only the first build spends time on the types and on minifying.
  ...(isWebpack && {
    typescript: { ignoreBuildErrors: true },
    webpack: (config) => ({ ...config, cache: false, optimization: { ...config.optimization, minimize: false } }),
  }),
}
