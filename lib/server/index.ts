export { redirectDigest, rethrowControlFlow, throwRedirect } from './control-flow.js'
export { describe } from './describe.js'
export { type Fail, type Failure, fail, isFailure } from './failure.js'
export { type CallDetails, type Chain, type Extended, type Middleware, runChain } from './middleware.js'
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
export { refreshPage } from './refresh-page.js'
export { type WithForm, withForm } from './with-form.js'
