export { redirectDigest, rethrowControlFlow, throwRedirect } from './control-flow.js'
export { describe } from './describe.js'
export {
  type FormOptions,
  type MaybePromise,
  mergeOptions,
  messagesSoFar,
  type ParseOptions,
  resolveSettings,
} from './options.js'
export { checkOrigins, isCrossSite } from './origin.js'
export { parseForm } from './parse-form.js'
export { parseQuery, toSearchParams } from './parse-query.js'
export { loadPeer } from './peer.js'
export { createBuilder, type Inherited } from './pipeline/builder.js'
export { type Fail, type Failure, fail } from './pipeline/failure.js'
export type { CallDetails, Extended, Middleware, RequestContent, RouteDetails } from './pipeline/middleware.js'
export { type AnyFail, failWith, type Refusal } from './pipeline/refusals.js'
export { type Call, type Origin, runPipeline, type Validation } from './pipeline/run.js'
export { type WithForm, withForm } from './with-form.js'
