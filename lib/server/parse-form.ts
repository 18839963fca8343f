import type { Typed } from '../core/index.js'
import type { InputOf, OutputOf, Schema } from '../decode/index.js'
import { Submission } from '../decode/index.js'
import { Answer } from './answer.js'
import { checkSetup } from './check-setup.js'
import { evaluate } from './evaluate.js'
import { type ParseOptions, resolveSettings } from './options.js'

const NO_OPTIONS: ParseOptions = {}

/**
 * Validates FormData, URLSearchParams or a plain object by hand, as `withForm` would. On success `data` is the parsed
 * data. The status is `editing` only for the hook's row buttons, step buttons and live checks.
 *
 * @example
 * const result = await parseForm(z.object({ age: z.number() }), formData)
 * if (result.status === 'success') console.log(result.data.age + 1)
 */
export async function parseForm<TSchema extends Schema>(
  schema: TSchema,
  input: FormData | URLSearchParams | object,
  options: ParseOptions = NO_OPTIONS,
): Promise<Typed<InputOf<TSchema>, OutputOf<TSchema>>> {
  checkSetup(schema, options, 'parseForm')
  const answer = new Answer(new Submission(input, options, schema), options)
  const receiving = answer.submission.receive(schema)
  if (receiving) await receiving
  const settings = resolveSettings(options, {})
  const result = evaluate(answer, schema, settings instanceof Promise ? await settings : settings, options.secrets)
  return (result instanceof Promise ? await result : result) as Typed<InputOf<TSchema>, OutputOf<TSchema>>
}
