// The interfaces of https://standardschema.dev, as far as they are used.

export interface StandardSchema {
  readonly '~standard': {
    readonly version: 1
    readonly vendor: string
    readonly validate: (value: unknown) => StandardResult | Promise<StandardResult>
    readonly types?: { readonly input: unknown; readonly output: unknown } | undefined
  }
}

export interface StandardResult {
  readonly value?: unknown
  readonly issues?: readonly StandardIssue[] | undefined
}

export interface StandardIssue {
  readonly message: string
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined
}

/** What a Standard JSON Schema has beside those, under `~standard`. */
export interface Convertible {
  readonly jsonSchema?: Record<'input' | 'output', (options: { target: string; libraryOptions?: object }) => object>
}

/** An ArkType schema is a function, so this cannot go by `typeof`. */
export function isStandard(value: unknown): value is StandardSchema {
  return typeof (value as Partial<StandardSchema> | undefined)?.['~standard']?.validate === 'function'
}
