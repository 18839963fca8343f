import { JSON_TYPE, MULTIPART, URLENCODED } from '../body/media-type.js'
import type { Setup } from '../setup.js'
import type { Components } from './components.js'
import { type DescribedSource, describeSource } from './describe-source.js'
import { DEEP_OBJECT } from './parameters.js'

/** https://spec.openapis.org/oas/v3.1.1#request-body-object */
export function describeRequestBody(setup: Setup, components: Components): object | undefined {
  const json = describeSource(setup, 'json', components)
  const form = describeSource(setup, 'form', components)
  const main = json ?? form
  if (!main) return undefined
  const content = { ...(form && formContent(form)), ...(json && { [JSON_TYPE]: { schema: json.schema } }) }
  return { required: !main.root.optional, content }
}

function formContent({ schema, root, properties }: DescribedSource): Record<string, object> {
  const multipart = { [MULTIPART]: { schema } }
  // Generators take the type that they like best, and only multipart can carry a file.
  const hasFile = [...root.walk()].some(([, field]) => field.has('file'))
  if (hasFile) return multipart
  const objects = properties.filter(({ field }) => field?.object)
  const encoding = Object.fromEntries(objects.map(({ name }) => [name, DEEP_OBJECT]))
  const urlencoded = objects.length ? { schema, encoding } : { schema }
  return { [JSON_TYPE]: { schema }, [URLENCODED]: urlencoded, ...multipart }
}
