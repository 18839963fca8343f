/**
 * A form error as text, or messages keyed by input name. The key `''` is the form itself.
 *
 * @example
 * const errors: ErrorInput<'email'> = { email: 'Already registered' }
 */
export type ErrorInput<TName extends string = string> =
  string | { [TKey in TName | '']?: string | readonly string[] | undefined }

// A registered symbol, because Next.js may bundle this module more than once.
const BRAND = Symbol.for('withform.FormError')

/**
 * Thrown from any depth, such as a model, it ends beside the named inputs as `fail` would put it.
 *
 * @example
 * if (await isTaken(email)) throw new FormError({ email: 'Already registered' })
 */
export class FormError extends Error {
  override readonly name = 'FormError'
  /** What the constructor was given. */
  readonly errors: ErrorInput

  constructor(errors: ErrorInput, options?: ErrorOptions) {
    const lines = errorEntries(errors).map(([name, message]) => (name ? `${name}: ${message}` : message))
    super(lines.join('\n'), options)
    this.errors = errors
    Object.defineProperty(this, BRAND, { value: true })
  }
}

export function isFormError(error: unknown): error is FormError {
  return typeof error === 'object' && error !== null && BRAND in error
}

/** Each message with its name. Empty text is no message: nobody would see it. */
export function errorEntries(errors: ErrorInput): [name: string, message: string][] {
  return Object.entries(typeof errors === 'string' ? { '': errors } : errors).flatMap(([name, messages]) =>
    [messages ?? []]
      .flat()
      .filter(Boolean)
      .map((message): [string, string] => [name, message]),
  )
}
