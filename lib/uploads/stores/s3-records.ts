import { ignoreNamed, type S3Place } from './s3-place.js'
import type { Records } from './storage.js'

export function s3Records({ library, Bucket, prefix }: S3Place): Records {
  return {
    async read(key) {
      const { s3 } = await library
      const object = await s3.getObject({ Bucket, Key: prefix + key }).catch(ignoreNamed('NoSuchKey'))
      return object?.Body?.transformToString()
    },
    async write(key, text) {
      const { s3 } = await library
      await s3.putObject({ Bucket, Key: prefix + key, Body: Buffer.from(text) })
    },
    async create(key, text) {
      const { s3 } = await library
      // https://docs.aws.amazon.com/AmazonS3/latest/userguide/conditional-writes.html
      const request = { Bucket, Key: prefix + key, Body: Buffer.from(text), IfNoneMatch: '*' }
      await s3.putObject(request).catch(ignoreNamed('PreconditionFailed'))
    },
    async delete(key) {
      const { s3 } = await library
      await s3.deleteObject({ Bucket, Key: prefix + key })
    },
    async list(folder, start = '') {
      const { s3 } = await library
      const keys: string[] = []
      let ContinuationToken: string | undefined
      do {
        const page = await s3.listObjectsV2({ Bucket, Prefix: `${prefix}${folder}/${start}`, ContinuationToken })
        for (const { Key = '' } of page.Contents ?? []) keys.push(Key.slice(prefix.length))
        ContinuationToken = page.NextContinuationToken
      } while (ContinuationToken)
      return keys
    },
  }
}
