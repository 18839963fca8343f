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

/** A bundle's gzipped bytes, and the packages that it has code of. React and Next.js are on the page anyway. */
export async function weigh(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: root },
    bundle: true,
    minify: true,
    write: false,
    metafile: true,
    format: 'esm',
    external: ['react', 'react-dom', 'next'],
    define: { 'process.env.NODE_ENV': '"production"' },
    logLevel: 'error',
  })
  const [{ inputs }] = Object.values(metafile.outputs)
  const packages = Object.entries(inputs)
    .filter(([, { bytesInOutput }]) => bytesInOutput)
    .flatMap(([path]) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? [])
  return { bytes: gzipSync(outputFiles[0].contents, { level: 9 }).length, packages: [...new Set(packages)].sort() }
}
