/**
 * Stands in for `load.ts` in a browser's bundle, by the `browser` field of package.json. The runtime is fetched while
 * React hydrates, rather than before. Until it is there a form is as it was before hydration, and a submit waits.
 */
import { use } from 'react'
import type { Runtime } from './load.js'

let runtime: Runtime | undefined
let loading: Promise<Runtime> | undefined
let waiting: [job: (loaded: Runtime) => void, onFailure: (() => void) | undefined][] = []

export function withRuntime(job: (loaded: Runtime) => void, onFailure?: () => void): void {
  if (runtime) job(runtime)
  else {
    waiting.push([job, onFailure])
    load()
  }
}

/** A bundle for the edge runtime gets this file too, where the hidden field suspends until it has loaded. */
export function readRuntime(): Runtime {
  return runtime ?? use(load())
}

function load(): Promise<Runtime> {
  if (loading) return loading
  loading = import('./runtime.js')
  loading.then(
    (loaded) => {
      runtime = loaded
      for (const [job] of waiting.splice(0)) job(loaded)
    },
    () => {
      // The next job asks for it again.
      loading = undefined
      const failed = waiting
      waiting = failed.filter(([, onFailure]) => !onFailure)
      for (const [, onFailure] of failed) onFailure?.()
    },
  )
  return loading
}
