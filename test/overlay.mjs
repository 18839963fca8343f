/** `compileWith`: a TypeScript program of files that exist only in memory, among those of the checkout. */
import { join, sep } from 'node:path'
import ts from 'typescript'
import { root } from '../scripts/shell.mjs'

const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile)
const options = {
  ...ts.parseJsonConfigFileContent(config, ts.sys, root).options,
  moduleDetection: ts.ModuleDetectionKind.Force,
  paths: { '@/*': [join(root, '*')] },
}
const disk = ts.createCompilerHost(options)
const parsed = new Map()

/** A path in the checkout, as the compiler spells it. */
export const pathOf = (name) => join(root, name).replaceAll(sep, '/')

/** `files` has the text for each path in the checkout. Each real file is parsed once, for all programs. */
export function compileWith(files) {
  const texts = new Map(Object.entries(files).map(([name, text]) => [pathOf(name), text]))
  const paths = [...texts.keys()]
  return ts.createProgram(paths, options, {
    ...disk,
    fileExists: (path) => texts.has(path) || disk.fileExists(path),
    directoryExists: (path) => paths.some((file) => file.startsWith(`${path}/`)) || ts.sys.directoryExists(path),
    getSourceFile(path, version) {
      if (texts.has(path)) return ts.createSourceFile(path, texts.get(path), version)
      if (!parsed.has(path)) parsed.set(path, disk.getSourceFile(path, version))
      return parsed.get(path)
    },
  })
}
