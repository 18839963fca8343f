/**
 * Starts to load an optional peer for `feature`. Call it at set-up, and await it at each use. A bundler builds an app
 * without the peer only if its `import()` stands in a `try`, so `load` has one, and gives what it caught.
 *
 * The error for a missing peer is also left unhandled, so that it shows at start-up: Node exits with it, and a Next.js
 * build prints it. A top-level `await` would let set-up throw, but then no CommonJS app could `require` this library:
 * https://nodejs.org/api/errors.html#err_require_async_module
 */
export function loadPeer<TModule extends object>(
  name: string,
  feature: string,
  load: () => Promise<TModule | Error>,
): Promise<TModule> {
  const loading = load().then((module) => {
    // webpack throws only for the first import of a missing module, and gives an empty one after that.
    if (!(module instanceof Error) && Object.values(module).every(Boolean)) return module
    throw new Error(`${feature} needs a package that could not be loaded: run \`npm install ${name}\`.`, {
      cause: module,
    })
  })
  void loading.then()
  return loading
}
