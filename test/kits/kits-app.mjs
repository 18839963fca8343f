/** `kitsApp`: a fresh app with the fields that shadcn's CLI gets from the gallery, and the code of the kits' guides. */
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { startNext } from '../../e2e/support/process.mjs'
import { isKitGuide, pages, readFiles } from '../docs/blocks.mjs'
import { newApp, succeed } from '../new-app.mjs'

export async function kitsApp() {
  const app = newApp('test/kits/app', [])
  for (const { name, text } of pages.filter(isKitGuide).flatMap(({ markdown }) => readFiles(markdown))) {
    write(app, name, text)
  }

  const gallery = await startNext()
  try {
    // A user adds all at once, or one by one.
    addFields(app, '@/components', gallery.url, ['radix/fields'])
    const { items } = await (await fetch(`${gallery.url}/r/base/registry.json`)).json()
    const singles = items.filter(({ name }) => name !== 'fields').map(({ name }) => `base/${name}`)
    addFields(app, '@/components/base', gallery.url, singles)
  } finally {
    await gallery.stop()
  }
  return app
}

function addFields(app, components, origin, items) {
  const config = {
    style: 'new-york',
    rsc: true,
    tsx: true,
    // With a base colour, the CLI would ask shadcn's own registry for it.
    tailwind: { config: '', css: 'app/globals.css', baseColor: '', cssVariables: true },
    aliases: { components, utils: '@/lib/utils' },
  }
  write(app, 'components.json', JSON.stringify(config))
  const manifest = () => readFileSync(join(app.folder, 'package.json'), 'utf8')
  const before = manifest()
  // Nothing leaves loopback: the gallery stands in for shadcn's own registry too, and npm may not go online.
  const env = { REGISTRY_URL: `${origin}/r`, npm_config_offline: 'true' }
  const urls = items.map((item) => `${origin}/r/${item}.json`)
  succeed([process.execPath, 'node_modules/shadcn/dist/index.js', 'add', '--yes', ...urls], app.folder, env)
  if (manifest() !== before) throw new Error('A field needs a package that test/kits/app/package.json does not pin.')
}

function write(app, name, text) {
  const path = join(app.folder, name)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(path, text)
}
