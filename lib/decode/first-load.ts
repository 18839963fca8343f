// The little that a page needs before the decoder has loaded. It has a door of its own because esbuild puts in one chunk
// all that an index file names, if any other chunk uses it.
export { assertSchema } from './schema/schema.js'
export { secretKeys } from './schema/zod/marks.js'
