import shared from '../../next.config.mjs'

/** With `BUILD_VARIANT=compiled` the same pages are built with Cache Components and the React Compiler. */
const compiled = process.env.BUILD_VARIANT === 'compiled'

/** @type {import('next').NextConfig} */
export default {
  ...shared,
  distDir: compiled ? '.next-compiled' : '.next',
  // The root layout for Cache Components does not build without them, and the edge runtime's .js pages not with them.
  pageExtensions: [...(compiled ? ['compiled.tsx'] : ['plain.tsx', 'js']), 'tsx', 'ts'],
  cacheComponents: compiled,
  partialPrefetching: compiled,
  reactCompiler: compiled,
  experimental: { ...shared.experimental, turbopackFileSystemCacheForDev: false },
  // What a proxy in front of the app would do, for the scenarios that ask for it.
  redirects: async () =>
    [303, 307].map((statusCode) => ({
      source: '/values',
      has: [{ type: 'cookie', key: 'proxy-redirect', value: String(statusCode) }],
      destination: '/done',
      statusCode,
    })),
  headers: async () => [
    {
      source: '/values',
      has: [{ type: 'query', key: 'csp' }],
      headers: [{ key: 'Content-Security-Policy', value: "style-src 'self'" }],
    },
  ],
  allowedDevOrigins: ['127.0.0.1'],
  devIndicators: false,
}
