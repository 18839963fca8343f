import { mergeOptions, type ParseOptions } from '../options.js'
import type { Setup } from './run.js'

/** What `extend` and `use` have gathered. */
export interface Inherited<TOptions> {
  defaults: TOptions
  middleware: Setup['middleware']
}

/** Gives `create` its `extend` and `use`. Each makes a new builder, and leaves the old one as it was. */
export function createBuilder<TBuilder, TOptions extends ParseOptions<never>, TArgs extends unknown[]>(
  name: string,
  create: (inherited: Inherited<TOptions>, ...args: TArgs) => unknown,
  checkDefaults?: (options: TOptions) => void,
): TBuilder {
  function build({ defaults, middleware }: Inherited<TOptions>): unknown {
    const builder = (...args: TArgs): unknown => create({ defaults, middleware }, ...args)
    return Object.assign(builder, {
      extend(options: TOptions): unknown {
        checkDefaults?.(options)
        return build({ defaults: mergeOptions(defaults, options), middleware })
      },
      use(added: Setup['middleware'][number]): unknown {
        if (typeof added !== 'function') {
          throw new TypeError(`${name}.use needs a function, such as ({ next }) => next().`)
        }
        return build({ defaults, middleware: [...middleware, added] })
      },
    })
  }
  return build({ defaults: {} as TOptions, middleware: [] }) as TBuilder
}
