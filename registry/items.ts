/**
 * The shadcn/ui registry, made from the files beside this one: https://ui.shadcn.com/docs/registry/registry-item-json
 *
 * The files of `shared/` and of one base land in one folder of the user's app, so they import each other by `./name`.
 * An item holds every file that it imports, and depends on nothing but npm packages.
 */
import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

export const BASES = ['radix', 'base']

const FIELDS = {
  'text-field': 'A text input of any type',
  'textarea-field': 'A textarea',
  'select-field': 'A select',
  'checkbox-field': 'A checkbox',
  'switch-field': 'A switch',
  'radio-group-field': 'A group of radios',
  'combobox-field': 'A select with a search',
  'date-field': 'A date picker',
  'file-field': 'A file input',
}

/** An app that has a form has these already. */
const INSTALLED = ['react', 'withform']
const IMPORT = /\bfrom '(?:\.\/(?<file>[\w-]+)|(?<library>(?:@[\w-]+\/)?[\w-]+)[\w/-]*)'$/gm

interface Source {
  path: string
  content: string
}

interface Item {
  name: string
  type: 'registry:component'
  description: string
  dependencies: string[]
  files: (Source & { type: 'registry:component'; target: string })[]
}

/** What the registry of one base serves, by file name: each item, and the list of them. */
export function registryOf(base: string): Record<string, object> {
  const sources = new Map([...readSources('shared'), ...readSources(base)])
  const items = [
    itemOf('fields', 'All the fields', Object.keys(FIELDS), sources),
    ...Object.entries(FIELDS).map(([name, description]) => itemOf(name, description, [name], sources)),
  ]
  return {
    'registry.json': { name: 'withform', homepage: '/', items: items.map(({ files: _, ...item }) => item) },
    ...Object.fromEntries(items.map((item) => [`${item.name}.json`, item])),
  }
}

function itemOf(name: string, description: string, entries: string[], sources: Map<string, Source>): Item {
  const needed = new Set(entries)
  const libraries = new Set<string>()
  const files: Item['files'] = []
  for (const module of needed) {
    const source = sources.get(module)
    if (!source) throw new Error(`The registry's ${name} needs ./${module}, which is missing.`)
    for (const { groups } of source.content.matchAll(IMPORT)) {
      if (groups?.file) needed.add(groups.file)
      if (groups?.library) libraries.add(groups.library)
    }
    const target = source.path.replace(/^.*\//, '@components/withform/')
    files.push({ ...source, type: 'registry:component', target })
  }
  const dependencies = [...libraries].filter((library) => !INSTALLED.includes(library)).sort()
  return { name, type: 'registry:component', description: `${description}, wired to withform.`, dependencies, files }
}

function readSources(folder: string): [module: string, Source][] {
  return readdirSync(join(process.cwd(), 'registry', folder)).map((file) => {
    const content = readFileSync(join(process.cwd(), 'registry', folder, file), 'utf8')
    return [file.replace(/\.tsx?$/, ''), { path: `registry/${folder}/${file}`, content }]
  })
}
