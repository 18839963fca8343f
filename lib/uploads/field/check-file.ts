import type { FileContent } from '../content.js'
import { detectType, findUndetectable } from '../detect-type.js'
import { loadFileType } from '../peers.js'
import { UploadError } from '../refusal.js'
import { checkPositive, type Setup } from '../setup.js'

/**
 * The options of `uploads.file`.
 *
 * @example
 * const photo: FileOptions = { maxBytes: 2 ** 23, types: ['image/*'] }
 */
export interface FileOptions {
  /** The largest file, in bytes. By default the `maxBytes` of `createUploads`, which also caps it. */
  maxBytes?: number | undefined
  /** Media types, such as `video/mp4` or `image/*`. They are checked from the content. By default any. */
  types?: readonly string[] | undefined
}

/** One field's limits. */
export interface FileLimits {
  maxBytes: number
  types: string[] | undefined
  /** Gives the file with the type that its content has, or throws an `UploadError`. */
  check(file: FileContent): Promise<FileContent>
}

export function fileLimits(setup: Setup, options: FileOptions): FileLimits {
  const maxBytes = Math.min(options.maxBytes ?? setup.maxBytes, setup.maxBytes)
  checkPositive({ maxBytes }, 'uploads.file')
  const types = options.types && readTypes(options.types)
  const checkType = types && checkingTypes(types)

  async function check(file: FileContent): Promise<FileContent> {
    if (file.size > maxBytes) throw new UploadError({ key: 'fileTooLarge', limit: maxBytes })
    const type = checkType ? await checkType(file) : file.type
    if (!type) throw new UploadError({ key: 'fileType', limit: types?.join(', ') })
    return { ...file, type }
  }
  return { maxBytes, types, check }
}

function checkingTypes(types: string[]): (file: FileContent) => Promise<string | undefined> {
  const library = loadFileType().then((loaded) => {
    const unknown = findUndetectable(types, loaded.supportedMimeTypes)
    if (!unknown) return loaded
    throw new TypeError(
      `uploads.file: ${unknown} cannot be told from a file's content, so every file would be refused.`,
    )
  })
  return async (file) => detectType(await library, file, types)
}

function readTypes(types: readonly string[]): string[] {
  const isMediaType = (type: string): boolean => /^[\w.+-]+\/(?:\*|[\w.+-]+)$/.test(type)
  if (Array.isArray(types) && types.length && types.every(isMediaType)) return types.map((type) => type.toLowerCase())
  throw new TypeError("uploads.file: types must list media types, such as ['application/pdf', 'image/*'].")
}
