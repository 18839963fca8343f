import { type Messages, type Problem, say, showBytes } from '../core/index.js'

/** Each reason to refuse a file, as the key of its message, with the status that the route answers. */
export const REFUSALS = {
  uploadOwner: 401,
  uploadGone: 404,
  uploadUnfinished: 409,
  fileTooLarge: 413,
  fileType: 415,
  inProgress: 423,
  uploadQuota: 429,
  uploadFailed: 503,
  uploadFull: 507,
} as const

/** The header in which the route tells the hook a {@link Refusal}, to be worded in the form's language. */
export const REFUSAL_HEADER = 'Withform-Refusal'

/** Why a file is not taken. A `limit` that is a number counts bytes. */
export interface Refusal {
  key: keyof typeof REFUSALS
  limit?: number | string | undefined
}

export class UploadError extends Error {
  override readonly name = 'UploadError'

  constructor(
    readonly refusal: Refusal,
    options?: ErrorOptions,
  ) {
    super(sayRefusal(refusal), options)
  }
}

export function toProblem({ key, limit = '' }: Refusal, messages?: Partial<Messages>): Problem {
  const shown = typeof limit === 'number' ? showBytes(limit, messages, Math.floor) : limit
  return { key, params: { max: shown, types: shown } }
}

export function sayRefusal(refusal: Refusal, messages?: Partial<Messages>): string {
  return say(messages, refusal.key, toProblem(refusal, messages).params)
}

/** Reads a refusal's JSON. Gives `undefined` for any other text. */
export function readRefusal(text: string | null | undefined): Refusal | undefined {
  try {
    const { key, limit } = JSON.parse(text ?? '')
    if (!Object.hasOwn(REFUSALS, key)) return undefined
    return { key: String(key) as Refusal['key'], limit: typeof limit === 'number' ? limit : String(limit ?? '') }
  } catch {
    return undefined
  }
}
