/** `bundleTests`: a page's test blocks, with all that they import of the page and the checkout, as one module. */
import { createHash } from 'node:crypto'
import { dirname, join, relative, resolve } from 'node:path'
import { pathToFileURL } from 'node:url'
import { build } from 'esbuild'
import { manifest } from '../../scripts/package.mjs'
import { root } from '../../scripts/shell.mjs'
import { isTest } from './blocks.mjs'

const STAND_IN = /^next\/(?<name>cache|headers|navigation)(\.js)?$/

/** Gives the module's `path`, and the names of the files that went into it. */
export async function bundleTests(files) {
  const imports = files.filter(isTest).map(({ name }) => `import './${name}'`)
  const hash = createHash('sha1').update(JSON.stringify(files)).digest('hex')
  // Vitest leaves what is in node_modules to Node, which saves a second pass over it.
  const path = join(root, 'node_modules/.cache/withform-docs', `${hash}.mjs`)
  const { metafile } = await build({
    stdin: { contents: imports.join('\n'), resolveDir: root },
    absWorkingDir: root,
    outfile: path,
    bundle: true,
    format: 'esm',
    platform: 'node',
    jsx: 'automatic',
    loader: { '.css': 'empty', '.module.css': 'empty' },
    ignoreAnnotations: true,
    metafile: true,
    logLevel: 'silent',
    plugins: [pageFiles(files)],
  })
  return { path, used: Object.keys(metafile.inputs) }
}

function pageFiles(files) {
  const texts = new Map(files.map(({ name, text }) => [join(root, name), text]))
  const inPage = (path) => ['', '.ts', '.tsx'].map((ending) => path + ending).find((file) => texts.has(file))

  return {
    name: 'page',
    setup(builder) {
      builder.onResolve({ filter: /^(\.|@\/)/ }, ({ path, resolveDir, kind }) => {
        const absolute = path.startsWith('@/') ? join(root, path.slice(2)) : resolve(resolveDir, path)
        const found = inPage(absolute)
        return found ? { path: found } : builder.resolve(absolute, { resolveDir: root, kind })
      })
      builder.onResolve({ filter: /^@?\w[^:]/ }, resolvePackage)
      builder.onLoad({ filter: /\.tsx?$/ }, ({ path }) => {
        if (!texts.has(path)) return undefined
        return { contents: texts.get(path), loader: path.endsWith('x') ? 'tsx' : 'ts', resolveDir: dirname(path) }
      })
    },
  }
}

function resolvePackage({ path, importer }) {
  const entry = path.startsWith(manifest.name) && manifest.exports[`.${path.slice(manifest.name.length)}`]
  // All pages share the library, but for the entry that needs the stand-in for `cookies()`.
  if (path === 'withform/flash') return { path: join(root, entry.default) }
  if (entry) return { path: pathToFileURL(join(root, entry.default)).href, external: true }
  if (path === 'server-only' || path.endsWith('.css')) return { path: join(root, 'test/docs/next/empty.ts') }

  const standIn = STAND_IN.exec(path)?.groups.name
  const isInStandIn = relative(root, dirname(importer)) === join('test/docs/next')
  if (standIn && !isInStandIn) return { path: join(root, `test/docs/next/${standIn}.ts`) }
  // Next.js has no `exports`, so Node needs the extension.
  return { path: /^next\/[\w/-]+$/.test(path) ? `${path}.js` : path, external: true }
}
