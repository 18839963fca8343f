import type { S3Store } from '@tus/s3-store'

/** A bucket and a prefix, with tus's store and the SDK's client that reach them. */
export interface S3Place {
  library: Promise<S3Store & { s3: S3Store['client'] }>
  Bucket: string
  prefix: string
}

/** For `catch`: gives `undefined` for an error of one of these names, and throws any other. */
export function ignoreNamed(...names: string[]): (error: Error) => undefined {
  return (error) => {
    if (!names.includes(error.name)) throw error
    return undefined
  }
}
