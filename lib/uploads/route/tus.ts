import { DataStore, Server, type ServerOptions, Upload } from '@tus/server'
import { discard } from '../records/keep.js'
import { describeFile, type FileRecord } from '../records/record.js'
import { beginUpload, markUsed } from '../records/unkept.js'
import { UploadError } from '../refusal.js'
import type { Setup } from '../setup.js'
import { readPiece } from './piece.js'

// tus reads and answers the protocol. Each request gets a store that reaches its own upload and no other. That store
// names no extension, so tus refuses an upload without a length, and never expires a file.

/** Answers a POST. */
export function createUpload(setup: Setup, owner: string, request: Request): Promise<Response> {
  async function create(upload: Upload): Promise<Upload> {
    const { filename, name, filetype, type } = upload.metadata ?? {}
    const claimed = { name: filename ?? name ?? '', type: filetype ?? type ?? '', size: upload.size ?? 0 }
    const { id } = await beginUpload(setup, owner, describeFile(claimed))
    return Object.assign(upload, { id })
  }
  // Relative, since neither the scheme nor a `basePath` shows in the request.
  const lastSegment = new URL(request.url).pathname.split('/').at(-1)
  const generateUrl: ServerOptions['generateUrl'] = (_, { id }) => (lastSegment ? `${lastSegment}/${id}` : id)
  return run({ create }, { generateUrl }, request)
}

/** Answers a PATCH, HEAD or DELETE. The caller holds the upload's lock. */
export function continueUpload(setup: Setup, record: FileRecord, request: Request): Promise<Response> {
  const { id, size } = record
  const store: Partial<DataStore> = {
    async getUpload() {
      const offset = await setup.files.offsetOf(record)
      if (offset === undefined) throw new UploadError({ key: 'uploadGone' })
      return new Upload({ id, size, offset })
    },
    async write(empty, _id, offset) {
      // tus is not given the body: it would drop the bytes on their way when a connection breaks.
      empty.resume()
      const piece = readPiece(request, offset, size)
      if (offset === size) return piece.next().then(() => size)
      const reached = await setup.files.append(record, piece, offset)
      if (reached === size && !(await setup.files.isWhole(record))) throw new UploadError({ key: 'uploadGone' })
      await markUsed(setup, record)
      return reached
    },
    async remove() {
      if (!(await discard(setup, record))) throw new UploadError({ key: 'uploadGone' })
    },
  }
  return run(store, { getFileIdFromRequest: () => id }, request)
}

async function run(
  store: Partial<DataStore>,
  options: Partial<ServerOptions>,
  { url, method, headers: given }: Request,
): Promise<Response> {
  const headers = new Headers(given)
  // A chain of proxies makes a list of it, which tus refuses although it does not use it.
  headers.delete('x-forwarded-proto')
  // tus would take this as the sign of a first piece.
  if (method === 'POST') headers.delete('content-type')
  const datastore = Object.assign(new DataStore(), store)
  const server = new Server({ ...options, path: '/', datastore, allowedOrigins: [], onResponseError })
  return server.handleWeb(new Request(url, { method, headers }))
}

// tus words the client's mistakes well. Into a 500 it would write the error's text, paths and all.
function onResponseError(_request: unknown, error: unknown): undefined {
  const status = (error as { status_code?: number }).status_code ?? 500
  if (status === 500) throw error
}
