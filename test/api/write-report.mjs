/**
 * Writes released.d.ts: the types of all entries, each as a namespace. Run it once a release is out:
 *
 *     node test/api/write-report.mjs [the folder of the built package]
 */
import { readFileSync, writeFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import { rollup } from 'rollup'
import { dts } from 'rollup-plugin-dts'
import { run, task } from '../../scripts/shell.mjs'
import { asNamespaces, report } from './report.mjs'

const folder = resolve(process.argv[2] ?? '.')
const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))

writeFileSync(report, asNamespaces(folder))
const bundle = await rollup({ input: report, plugins: [dts()], external: /^[@a-z]/ })
const { output } = await bundle.generate({})

const header = `// The API of release ${manifest.version}, from write-report.mjs.\n// biome-ignore-all lint: generated\n`
const withoutComments = output[0].code.replace(/^\s*\/\*\*[\s\S]*?\*\/\n/gm, '')
writeFileSync(report, header + withoutComments)
run([...task('lint'), '--write', report])
