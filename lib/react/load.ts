/** The runtime, where it is there from the start: on the server, and in tests. A browser gets `load-browser.ts`. */
import * as runtime from './runtime.js'

export type Runtime = typeof runtime

/** Runs a job as soon as the runtime is there. With `onFailure` it is given up if that cannot be fetched. */
export function withRuntime(job: (loaded: Runtime) => void, _onFailure?: () => void): void {
  job(runtime)
}

/** The runtime, for rendering on the server. */
export function readRuntime(): Runtime {
  return runtime
}
