import { loadS3Store } from '../peers.js'
import { s3Files } from './s3-files.js'
import { s3Records } from './s3-records.js'
import { REMEMBERS_NOTHING, type UploadStore } from './storage.js'

/**
 * The options of `s3Store`. All but `bucket` and `prefix` go to the AWS SDK's S3 client.
 *
 * @example
 * const options: S3StoreOptions = { bucket: 'clips', region: 'eu-west-1' }
 *
 * @example
 * const onMinio: S3StoreOptions = {
 *   bucket: 'clips',
 *   prefix: 'videos/',
 *   region: 'us-east-1',
 *   endpoint: 'http://127.0.0.1:9000',
 *   credentials: { accessKeyId, secretAccessKey },
 *   forcePathStyle: true,
 * }
 */
export interface S3StoreOptions {
  /** The name of the bucket. */
  bucket: string
  /** Starts every key. Nothing else in the bucket is read or removed. By default `uploads/`. */
  prefix?: string | undefined
  /** For the S3 client. By default what the AWS SDK finds. */
  region?: string | undefined
  /** The URL of another S3 service, such as MinIO. By default AWS. */
  endpoint?: string | undefined
  /** For the S3 client. By default what the AWS SDK finds. */
  credentials?: object | undefined
  /** Puts the bucket into the path, as MinIO needs. Default `false`. */
  forcePathStyle?: boolean | undefined
  [clientOption: string]: unknown
}

// By default the SDK waits for ever.
const TIMEOUTS = { connectionTimeout: 5000, requestTimeout: 60_000, throwOnRequestTimeout: true }

// S3's largest part. tus sends the parts of one request side by side, and if the first failed, it would count the
// second in its place. So a request makes one part.
const PART_BYTES = 5 * 2 ** 30

/**
 * Stores uploads in an S3 bucket, for an app on several machines. Give `createUploads` a `lock` too.
 *
 * @example
 * const store = s3Store({ bucket: 'clips', region: 'eu-west-1' })
 */
export function s3Store(options: S3StoreOptions): UploadStore {
  if (typeof options?.bucket !== 'string' || !options.bucket) throw new TypeError('s3Store needs the name of a bucket.')
  const { prefix = 'uploads/', ...config } = options
  const library = loadS3Store().then(({ S3Store }) => {
    // tus has no public way to reach its client, and a second one would make the SDK a peer of ours.
    class OpenStore extends S3Store {
      readonly s3 = this.client
    }
    const s3ClientConfig = { requestHandler: TIMEOUTS, ...(config as { bucket: string }) }
    // No cache, since another instance may finish or remove an upload at any time.
    return new OpenStore({ s3ClientConfig, partSize: PART_BYTES, cache: REMEMBERS_NOTHING })
  })
  const place = { library, Bucket: options.bucket, prefix }
  return { '~records': s3Records(place), '~files': s3Files(place) }
}
