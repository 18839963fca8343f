import { $ZodUndefined, $ZodVoid } from 'zod/v4/core'
import { fieldOf, isZod, type Schema } from '../../decode/index.js'
import { JSON_TYPE } from '../body/media-type.js'
import { SAFE_METHODS } from '../csrf.js'
import type { Node } from '../json-schema/keywords.js'
import { PROBLEM_TYPE, titleOf } from '../problem.js'
import { forbidsBody } from '../respond.js'
import type { Setup } from '../setup.js'
import type { Components } from './components.js'
import { hideSecrets } from './secrets.js'

/** https://spec.openapis.org/oas/v3.1.1#responses-object */
export function describeResponses(setup: Setup, method: string, hasBody: boolean, components: Components): object {
  const responses = successesOf(setup, method, components)
  const problem = components.add('ProblemDetails', 'problem', problemSchema)
  const content = { [PROBLEM_TYPE]: { schema: problem } }
  const refusals = [
    ...(Object.keys(setup.schemas).length ? [400] : []),
    ...(setup.options.csrf === false || SAFE_METHODS.includes(method) ? [] : [403]),
    ...(hasBody ? [413, 415] : []),
  ]
  for (const status of refusals) responses[status] = { description: titleOf(status), content }
  return { ...responses, default: { description: 'Any other refusal or failure', content } }
}

function successesOf(
  { options: { responds, status, secrets = [] } }: Setup,
  method: string,
  components: Components,
): Record<string, object> {
  const empty = { description: 'Success' }
  const isNothing = responds instanceof $ZodVoid || responds instanceof $ZodUndefined
  if (isNothing || forbidsBody(status)) return { [status ?? 204]: empty }
  const schema = responds ? components.describe(responds, 'output') : {}
  if (responds) hideSecrets(schema, fieldOf(responds), secrets, components)
  const filled = method === 'HEAD' ? empty : { ...empty, content: { [JSON_TYPE]: { schema } } }
  if (status) return { [status]: filled }
  // With no schema, the handler may well return a Response of its own.
  if (!responds) return { '2XX': filled, 204: empty }
  return mayBeNothing(responds, schema, components) ? { 200: filled, 204: empty } : { 200: filled }
}

// JSON Schema has no `undefined`, so zod describes it, like a transform's output, by saying nothing.
function mayBeNothing(responds: Schema, schema: Node, components: Components): boolean {
  const alternatives = components.expand(schema, ['anyOf', 'oneOf'])
  const isOptional = isZod(responds) && responds._zod.optout === 'optional'
  return isOptional || alternatives.some((node) => Object.keys(node).length === 0)
}

function problemSchema(): Node {
  const messages = { type: 'array', items: { type: 'string' } }
  return {
    type: 'object',
    required: ['title', 'status', 'errors'],
    properties: {
      title: { type: 'string' },
      status: { type: 'integer' },
      detail: { type: 'string' },
      errors: {
        description: 'Messages by source, then by name. The name "" is the whole source.',
        type: 'object',
        additionalProperties: { type: 'object', additionalProperties: messages },
      },
    },
  }
}
