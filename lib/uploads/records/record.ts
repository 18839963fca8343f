import { randomBytes } from 'node:crypto'
import type { Records } from '../stores/storage.js'

/** What is stored beside a file, as JSON: in `unkept/<owner>-<id>.json`, and once it is kept in `kept/<id>.json`. */
export interface FileRecord {
  version: 1
  id: string
  /** The SHA-256 of the owner's name. */
  owner: string
  name: string
  type: string
  size: number
  /** When it was last written to or submitted, in milliseconds since 1970. */
  usedAt: number
  /** Only when kept: the secret in its ticket. */
  key?: string
}

export type FileDetails = Pick<FileRecord, 'id' | 'name' | 'type' | 'size'>

const MAX_NAME_LENGTH = 255

/** A new file's details, from what the client says of it. */
export function describeFile({ name, type, size }: Omit<FileDetails, 'id'>): FileDetails {
  const isMediaType = /^[\w.+-]{1,100}\/[\w.+-]{1,100}$/.test(type)
  const printable = name.slice(0, 2 * MAX_NAME_LENGTH).replace(/[\p{Cc}\p{Cs}]/gu, '')
  return {
    id: randomToken(),
    name: [...printable].slice(0, MAX_NAME_LENGTH).join('') || 'file',
    type: isMediaType ? type.toLowerCase() : 'application/octet-stream',
    size,
  }
}

export function randomToken(): string {
  return randomBytes(16).toString('hex')
}

export function unkeptKey({ owner, id }: Pick<FileRecord, 'owner' | 'id'>): string {
  return `unkept/${owner}-${id}.json`
}

export function keptKey(id: string): string {
  return `kept/${id}.json`
}

/** Throws for a record of a later version, which must not be taken for a missing one. */
export async function readRecord(records: Records, key: string): Promise<FileRecord | undefined> {
  const text = await records.read(key)
  if (!text) return undefined
  const record = JSON.parse(text) as FileRecord
  if (record.version !== 1) throw new Error(`${key} has format version ${record.version}. Update withform to open it.`)
  return record
}
