import { createHash } from 'node:crypto'
import type { Store } from '../guards/index.js'
import { checkOrigins, type MaybePromise } from '../server/index.js'
import { locking, type WithLock } from './lock.js'
import { UploadError } from './refusal.js'
import type { Files, Records, UploadStore } from './stores/storage.js'

/**
 * The options of `createUploads`.
 *
 * @example
 * const options: UploadsOptions = { store: diskStore('.data/uploads'), maxBytes: 2 ** 30, owner: () => userId() }
 *
 * @example
 * const onSeveralInstances: UploadsOptions = {
 *   store: s3Store({ bucket: 'clips' }),
 *   lock: redisStore(client),
 *   maxBytes: 2 ** 30,
 *   owner: () => userId(),
 *   maxUnkeptBytes: 2 ** 31,
 *   maxUnkeptFiles: 20,
 *   expirySeconds: 3600,
 *   trustedOrigins: ['https://www.example.com'],
 * }
 */
export interface UploadsOptions {
  /** A `diskStore` or an `s3Store`. */
  store: UploadStore
  /** The largest file. A field may set a lower limit. */
  maxBytes: number
  /** Names the caller, in the route and in an action alike. A caller with no name cannot upload. */
  owner: () => MaybePromise<string | number | bigint | null | undefined>
  /** How much one owner may hold that is not kept. By default 4 times `maxBytes`, and at least 1 GiB. */
  maxUnkeptBytes?: number | undefined
  /** The same as a count of files. By default 200. */
  maxUnkeptFiles?: number | undefined
  /** How long a file that is not kept lasts after its last use. By default a day. */
  expirySeconds?: number | undefined
  /** A `redisStore`, which several instances need. By default the lock holds within one process. */
  lock?: Store | undefined
  /** Other origins whose requests the route takes, as behind a proxy that changes the host. */
  trustedOrigins?: readonly string[] | undefined
}

/** The options, checked and with their defaults. */
export interface Setup {
  records: Records
  files: Files
  lock: WithLock
  /** A digest of the caller's name, or `undefined`. */
  owner(): Promise<string | undefined>
  maxBytes: number
  maxUnkeptBytes: number
  maxUnkeptFiles: number
  expiryMs: number
  trustedOrigins: readonly string[]
}

export function checkOptions(options: UploadsOptions): Setup {
  const { store, owner, lock, maxBytes, maxUnkeptFiles = 200, expirySeconds = 86_400 } = options
  const { maxUnkeptBytes = Math.max(4 * maxBytes, 2 ** 30), trustedOrigins = [] } = options
  if (!store?.['~files']) throw new TypeError('createUploads: store must be a diskStore() or an s3Store().')
  if (typeof owner !== 'function') throw new TypeError('createUploads: owner must be a function that names the caller.')
  if (lock && !lock['~lock']) throw new TypeError('createUploads: lock must be a redisStore().')
  checkPositive({ maxBytes, maxUnkeptBytes, maxUnkeptFiles, expirySeconds }, 'createUploads')
  checkOrigins(trustedOrigins, 'createUploads')
  return {
    records: store['~records'],
    files: store['~files'],
    lock: locking(lock),
    owner: async () => digestOwner(await owner()),
    maxBytes,
    maxUnkeptBytes,
    maxUnkeptFiles,
    expiryMs: expirySeconds * 1000,
    trustedOrigins,
  }
}

export function checkPositive(numbers: Record<string, unknown>, caller: string): void {
  for (const [name, value] of Object.entries(numbers)) {
    if (typeof value !== 'number' || !(value > 0)) throw new TypeError(`${caller}: ${name} must be a number above 0.`)
  }
}

export async function requireOwner(setup: Setup): Promise<string> {
  const owner = await setup.owner()
  if (owner === undefined) throw new UploadError({ key: 'uploadOwner' })
  return owner
}

// The name may be a session's secret, and becomes part of a file name.
function digestOwner(name: unknown): string | undefined {
  if (!name && name !== 0) return undefined
  if (!['string', 'number', 'bigint'].includes(typeof name)) {
    throw new TypeError('createUploads: owner must give text or a number, such as the id of a user.')
  }
  return createHash('sha256').update(String(name)).digest('hex')
}
