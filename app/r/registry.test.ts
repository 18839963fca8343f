// `shadcn/schema` is this module, exported again. test/kits installs the items with the CLI, and uses them.
import { registryItemSchema, registrySchema } from '@shadcn/registry/schema'
import { describe, expect, test } from 'vitest'
import { GET, generateStaticParams } from './[base]/[file]/route'

const KINDS = ['text', 'textarea', 'select', 'checkbox', 'switch', 'radio-group', 'combobox', 'date', 'file']
const NAMES = ['fields', ...KINDS.map((kind) => `${kind}-field`)]

async function get(base, name) {
  const params = generateStaticParams().find((each) => each.base === base && each.file === `${name}.json`)
  return (await GET(new Request('http://127.0.0.1'), { params })).json()
}

describe.each([
  ['radix', ['cmdk', 'lucide-react', 'radix-ui', 'react-day-picker']],
  ['base', ['@base-ui/react', 'lucide-react', 'react-day-picker']],
])('on %s', (base, packages) => {
  test("the list fits shadcn's schema, and has every item", async () => {
    const { items } = registrySchema.parse(await get(base, 'registry'))
    expect(items.map(({ name }) => name)).toEqual(NAMES)
  })

  test.each(NAMES)("%s fits shadcn's schema, and brings all that it imports", async (name) => {
    const item = await get(base, name)
    // The schema drops a key that it does not know.
    expect(registryItemSchema.parse(item)).toEqual(item)

    const modules = item.files.map(({ target }) => target.replace('@components/withform', '.').replace(/\.tsx?$/, ''))
    const available = [...modules, ...item.dependencies, 'react', 'withform']
    const imported = item.files.flatMap(({ content }) => content.split(" from '").slice(1))
    expect(imported).not.toEqual([])
    const isAvailable = (text) => available.some((name) => text.startsWith(`${name}'`) || text.startsWith(`${name}/`))
    expect(imported.filter((text) => !isAvailable(text))).toEqual([])
  })

  test('an item needs no package but its own', async () => {
    expect((await get(base, 'fields')).dependencies).toEqual(packages)
    expect((await get(base, 'file-field')).dependencies).toEqual([])
  })
})
