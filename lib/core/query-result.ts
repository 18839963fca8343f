import type { FormFailure, FormSuccess } from './result.js'
import type { Values } from './values.js'

/**
 * What `parseQuery` gives and `useQueryForm` takes: plain data with `values`, on success too.
 *
 * @example
 * function Filters({ result }: { result: QueryResult<z.output<typeof search>, z.input<typeof search>> }) {
 *   const { form, fields } = useQueryForm(result)
 * }
 */
export type QueryResult<TData = unknown, TInput = TData> = (FormFailure | (FormSuccess<TData> & { values: Values })) & {
  /** The schema's defaults as text, for the inputs that the URL says nothing about. */
  defaults: Values
  /** The booleans whose default is true. Their boxes need a `false` beside them, or they could never be unticked. */
  ticked: string[]
  readonly '~input'?: [TInput]
}
