/** How each member of an object is made from its source. */
export type Members<TSource, TObject> = {
  [TKey in keyof TObject]: (source: TSource, object: TObject) => TObject[TKey]
}

/**
 * Gives a function that makes objects whose members are made when they are first read; those in `live`, on each read.
 * A form has thousands of fields, and uses two or three members of each. An object literal with twenty getters and
 * methods took a fifth of a render, and a class would lose its members when a field is spread.
 */
export function lazyObjects<TSource, TObject extends object>(
  members: Members<TSource, TObject>,
  live: readonly (keyof TObject)[],
): (source: TSource) => TObject {
  type Target = Record<string | symbol, unknown> & { [SOURCE]: TSource }
  const makers = new Map(Object.entries(members) as [string | symbol, (source: TSource, object: unknown) => unknown][])
  const has = (target: Target, key: string | symbol): boolean => makers.has(key) || Object.hasOwn(target, key)
  const handler: ProxyHandler<Target> = {
    get(target, key, object) {
      const known = target[key]
      const make = known === undefined && makers.get(key)
      if (!make) return known
      const member = make(target[SOURCE], object)
      if (!live.includes(key as keyof TObject)) target[key] = member
      return member
    },
    set: (target, key, value) => Reflect.set(target, key, value),
    has,
    ownKeys: (target) => [...new Set([...makers.keys(), ...Object.keys(target)])],
    getOwnPropertyDescriptor: (target, key) =>
      has(target, key) ? { enumerable: true, configurable: true } : undefined,
  }
  return (source) => new Proxy({ [SOURCE]: source }, handler) as unknown as TObject
}

const SOURCE = Symbol()
