import { basename } from 'node:path'
import { gzipSync } from 'node:zlib'
import { build } from 'esbuild'
import { root } from '../../scripts/shell.mjs'

const SCHEMA = `
import * as z from 'zod'
export const schema = z.object({ email: z.email(), name: z.string().min(2), age: z.number().min(18) })`
const WITHFORM = "export { useForm, Form, FieldError } from 'withform/react'\n"
const CONFORM = "export { useForm } from '@conform-to/react/future'\n"
const HOOK_FORM = "export { useForm } from 'react-hook-form'\n"
const TANSTACK = "export { useForm } from '@tanstack/react-form'\n"

/** What a page imports for a form of three fields. */
export const BUNDLES = {
  withform: WITHFORM,
  'withform with useControl': `${WITHFORM}export { useControl } from 'withform/react'`,
  'withform with zod': `${WITHFORM}export { validator } from 'withform/validate'${SCHEMA}`,
  'Conform alone': CONFORM,
  'Conform with zod': `${CONFORM}export { coerceFormValue } from '@conform-to/zod/v4/future'${SCHEMA}`,
  'React Hook Form alone': HOOK_FORM,
  'React Hook Form with zod': `${HOOK_FORM}export { zodResolver } from '@hookform/resolvers/zod'${SCHEMA}`,
  'TanStack Form alone': TANSTACK,
  'TanStack Form with zod': TANSTACK + SCHEMA,
}

/**
 * A bundle's gzipped `bytes` on first load, the `lazyBytes` of what it may load later, and the packages that it has
 * code of. React and Next.js are on the page anyway.
 */
export async function weigh(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root },
    absWorkingDir: root,
    bundle: true,
    splitting: true,
    outdir: 'out',
    minify: true,
    write: false,
    metafile: true,
    format: 'esm',
    external: ['react', 'react-dom', 'next'],
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  })
  const first = new Set(['out/stdin.js'])
  for (const path of first) {
    const imported = metafile.outputs[path].imports.filter(
      ({ kind, external }) => kind === 'import-statement' && !external,
    )
    for (const chunk of imported) first.add(chunk.path)
  }
  const isFirst = ({ path }) => first.has(`out/${basename(path)}`)
  const packages = Object.values(metafile.outputs)
    .flatMap(({ inputs }) => Object.entries(inputs))
    .filter(([, { bytesInOutput }]) => bytesInOutput)
    .flatMap(([path]) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [])
  return {
    bytes: gzipped(outputFiles.filter(isFirst)),
    lazyBytes: gzipped(outputFiles.filter((file) => !isFirst(file))),
    packages: [...new Set(packages)].sort(),
  }
}

// As one file, which is how Next.js serves what a page imports.
function gzipped(files) {
  return files.length ? gzipSync(files.map(({ text }) => text).join(''), { level: 9 }).length : 0
}
