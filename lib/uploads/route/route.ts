import { isCrossSite } from '../../server/index.js'
import { refusalOf } from '../failure.js'
import type { FileRecord } from '../records/record.js'
import { findUnkept } from '../records/unkept.js'
import { REFUSAL_HEADER, REFUSALS, type Refusal, sayRefusal, UploadError } from '../refusal.js'
import { requireOwner, type Setup } from '../setup.js'
import { isUploadId } from '../ticket.js'
import { continueUpload, createUpload } from './tus.js'

/**
 * The handlers for `app/api/uploads/[[...id]]/route.ts`. They speak tus, and never serve a file.
 *
 * @example
 * export const { POST, PATCH, HEAD, DELETE }: UploadRoute = uploads.route
 */
export type UploadRoute = Record<'POST' | 'PATCH' | 'HEAD' | 'DELETE', (request: Request) => Promise<Response>>

const METHODS = ['POST', 'PATCH', 'HEAD', 'DELETE']

export function createRoute(setup: Setup): UploadRoute {
  async function handle(request: Request): Promise<Response> {
    if (!METHODS.includes(request.method)) return answer(405, 'This route only takes uploads.', { Allow: `${METHODS}` })
    if (isCrossSite(request, setup.trustedOrigins)) return answer(403, 'This request came from another site.')
    try {
      const owner = await requireOwner(setup)
      return await (request.method === 'POST' ? createUpload : handleExisting)(setup, owner, request)
    } catch (thrown) {
      return refuse(refusalOf(thrown))
    }
  }
  return { POST: handle, PATCH: handle, HEAD: handle, DELETE: handle }
}

async function handleExisting(setup: Setup, owner: string, request: Request): Promise<Response> {
  const lastSegment = new URL(request.url).pathname.split('/').findLast(Boolean)
  async function find(): Promise<FileRecord> {
    const record = isUploadId(lastSegment) && (await findUnkept(setup, owner, lastSegment))
    if (!record) throw new UploadError({ key: 'uploadGone' })
    return record
  }
  // Asked before the lock too, so that a stranger can neither hold it nor learn that it is held.
  const { id } = await find()
  return setup.lock(id, async () => continueUpload(setup, await find(), request))
}

function refuse(refusal: Refusal): Response {
  return answer(REFUSALS[refusal.key], sayRefusal(refusal), { [REFUSAL_HEADER]: JSON.stringify(refusal) })
}

function answer(status: number, text: string, headers?: Record<string, string>): Response {
  return new Response(text, { status, headers: { 'Tus-Resumable': '1.0.0', 'Cache-Control': 'no-store', ...headers } })
}
