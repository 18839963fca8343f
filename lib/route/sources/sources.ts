import type { OutputOf, Schema } from '../../decode/index.js'

export const TEXT_SOURCES = ['params', 'query', 'headers', 'cookies'] as const
export const SOURCES = [...TEXT_SOURCES, 'json', 'form'] as const

/** The parts of a request that can have a schema. */
export type SourceName = (typeof SOURCES)[number]
export type TextSource = (typeof TEXT_SOURCES)[number]
export type BodySource = Exclude<SourceName, TextSource>

/**
 * A plain JSON Schema, draft 2020-12.
 *
 * @example
 * const query: JsonSchema = { type: 'object', properties: { page: { type: 'integer', minimum: 1 } } }
 */
export type JsonSchema = object

export type SourceSchema = Schema | JsonSchema | undefined

export type Method = 'GET' | 'HEAD' | 'POST' | 'PUT' | 'PATCH' | 'DELETE' | 'OPTIONS'
export type Methods = readonly Method[] | 'all' | undefined

/** A schema for each part of a request that a route reads. */
export interface Sources<TParams, TQuery, THeaders, TCookies, TJson, TForm, TMethods> {
  /** The dynamic segments of the path. */
  params?: TParams
  /** The query string. */
  query?: TQuery
  /** Matched in any letter case. Errors use the schema's spelling. */
  headers?: THeaders
  /** The cookies, by name. */
  cookies?: TCookies
  /** A JSON body. Nothing is coerced but dates and bigints. */
  json?: TJson
  /** A urlencoded, multipart or JSON body, decoded as `withForm` would. Beside `json`, it leaves JSON to that. */
  form?: TForm
  /** When the body is validated: by default for POST, PUT and PATCH. With `'all'`, the body needs no narrowing. */
  methods?: TMethods
}

/** The valid data of each source, told apart by `isFormMode`. */
export type Parsed<TParams, TQuery, THeaders, TCookies, TJson, TForm, TMethods> = {
  params: TParams extends undefined ? RawParams : DataOf<TParams>
  query: DataOf<TQuery>
  headers: DataOf<THeaders>
  cookies: DataOf<TCookies>
} & (Body<TJson, TForm> | (TMethods extends 'all' ? never : { isFormMode: false; json: undefined; form: undefined }))

export type RawParams = Record<string, string | string[] | undefined>

type Body<TJson, TForm> = undefined extends TJson | TForm
  ? { isFormMode: true; json: DataOf<TJson>; form: DataOf<TForm> }
  :
      | { isFormMode: true; json: DataOf<TJson>; form: undefined }
      | { isFormMode: true; json: undefined; form: DataOf<TForm> }

type DataOf<TSchema> = TSchema extends Schema
  ? OutputOf<TSchema>
  : TSchema extends undefined
    ? undefined
    : TSchema extends { type: 'object' }
      ? Record<string, unknown>
      : unknown
