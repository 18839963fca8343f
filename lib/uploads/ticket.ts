import { type Refusal, readRefusal } from './refusal.js'

/** The text that stands for a stored file in a form. The server believes only `id` and `key`: the rest is to show. */
export interface Ticket {
  id: string
  name: string
  type: string
  size: number
  /** Only for a kept file: the secret that lets anyone who was shown the file attach it. */
  key?: string | undefined
}

/** A file that was posted with the form, and not stored. */
export interface RefusedFile {
  name: string
  refusal: Refusal
}

/** One value of an upload field. A refused file stands beside the ticket that it was meant to replace. */
export interface Entry {
  ticket?: Ticket | undefined
  refused?: RefusedFile | undefined
}

// Drafts and the app's own records store tickets, so the format has a version.
const PREFIX = 'upload:1:'

export function isUploadId(id: unknown): id is string {
  return typeof id === 'string' && /^[0-9a-f]{32}$/.test(id)
}

export function writeEntry({ ticket, refused }: Entry): string {
  const params = new URLSearchParams()
  if (ticket) {
    params.set('id', ticket.id)
    params.set('name', ticket.name)
    params.set('type', ticket.type)
    params.set('size', String(ticket.size))
  }
  if (ticket?.key) params.set('key', ticket.key)
  if (refused) {
    params.set('refused', refused.name)
    params.set('refusal', JSON.stringify(refused.refusal))
  }
  return PREFIX + params
}

/** Any other text gives an empty entry. */
export function readEntry(text: unknown): Entry {
  if (typeof text !== 'string' || !text.startsWith(PREFIX)) return {}
  const params = Object.fromEntries(new URLSearchParams(text.slice(PREFIX.length)))
  const { id, name = '', type = '', size, key, refused = '' } = params
  const refusal = readRefusal(params.refusal)
  return {
    ticket: isUploadId(id) ? { id, name, type, size: Number(size) || 0, key } : undefined,
    refused: refusal && { name: refused, refusal },
  }
}
