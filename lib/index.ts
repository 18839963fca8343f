export type {
  FieldName,
  FormAction,
  FormEditing,
  FormFailure,
  FormResult,
  FormSuccess,
  Message,
  Messages,
  QueryResult,
  Rule,
  Rules,
} from './core/index.js'
export { type ErrorInput, FormError } from './core/index.js'
export type { Limits } from './decode/index.js'
export type { Fail, Failure, FormOptions, Middleware, ParseOptions } from './server/index.js'
export { describe, parseForm, parseQuery, type WithForm, withForm } from './server/index.js'
