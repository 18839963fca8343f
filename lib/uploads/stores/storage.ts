import type { Readable } from 'node:stream'

/**
 * Where uploads are stored: `diskStore` or `s3Store`. Its members are not public.
 *
 * @example
 * const store: UploadStore = diskStore('.data/uploads')
 */
export interface UploadStore {
  readonly '~records': Records
  readonly '~files': Files
}

/** Small texts by key, such as `kept/<id>.json`. A reader never sees half of one. */
export interface Records {
  read(key: string): Promise<string | undefined>
  write(key: string, text: string): Promise<void>
  /** Writes only if the key is free, in one step for all instances. */
  create(key: string, text: string): Promise<void>
  delete(key: string): Promise<void>
  /** The keys in a folder whose names start with `start`. */
  list(folder: string, start?: string): Promise<string[]>
}

export interface FileSlot {
  id: string
  size: number
}

/**
 * A part of a file, from `start` up to but not including `end`.
 *
 * @example
 * const firstKilobyte: ByteRange = { start: 0, end: 1024 }
 */
export interface ByteRange {
  /** The first byte. Default 0. */
  start?: number | undefined
  /** The byte after the last. By default the size of the file. */
  end?: number | undefined
}

/** The files' content. */
export interface Files {
  begin(file: FileSlot): Promise<void>
  /** Gives the new offset. */
  append(file: FileSlot, content: AsyncIterable<Uint8Array>, offset: number): Promise<number>
  /** Where the upload goes on, or `undefined` if it is lost. It is the size only if the file is whole. */
  offsetOf(file: FileSlot): Promise<number | undefined>
  /** Whether the file can be read at its full size. Unlike `offsetOf`, it needs no lock. */
  isWhole(file: FileSlot): Promise<boolean>
  /** The range is never empty. */
  read(id: string, start: number, end: number): Promise<Readable>
  /** Removes all that `begin` and `append` made, or what is left of it. */
  erase(id: string): Promise<void>
}

/** Stands where one of tus's stores would keep an upload's details. */
export const REMEMBERS_NOTHING = { get: async () => undefined, set: async () => {}, delete: async () => {} }
