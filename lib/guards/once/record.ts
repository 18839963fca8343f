import { fromBase64, parseObject, toBase64 } from '../../core/index.js'
import { digest } from '../digest.js'
import { deserialize, serialize } from './serialize.js'

/** What a store holds for one submission: its lock's holder while the handler runs, and then its sealed outcome. */
export interface StoredRecord {
  version: typeof VERSION
  /** Tells a repeat from another request under the same `Idempotency-Key`. */
  fingerprint: string
  holder?: string
  /** AES-GCM: the nonce, a dot and the ciphertext. */
  sealed?: string
}

const VERSION = 1

/** `secret` is the submission's digest. It is never stored, so only the same submission can open a record. */
export function fingerprintOf(secret: string): Promise<string> {
  return digest(['fingerprint', secret])
}

export function writeHolder(fingerprint: string): string {
  return JSON.stringify({ version: VERSION, fingerprint, holder: crypto.randomUUID() } satisfies StoredRecord)
}

export async function writeOutcome(secret: string, outcome: unknown): Promise<string> {
  const iv = crypto.getRandomValues(new Uint8Array(12))
  const plain = new TextEncoder().encode(JSON.stringify(await serialize(outcome)))
  const cipher = await crypto.subtle.encrypt({ name: 'AES-GCM', iv }, await keyOf(secret), plain)
  const sealed = `${toBase64(iv)}.${toBase64(new Uint8Array(cipher))}`
  return JSON.stringify({ version: VERSION, fingerprint: await fingerprintOf(secret), sealed } satisfies StoredRecord)
}

/** Throws for a record that this version did not write: its submission may have run, so it must not count as absent. */
export function readRecord(text: string): StoredRecord {
  const record = parseObject(text)
  if (record?.version === VERSION && typeof record.fingerprint === 'string') return record as unknown as StoredRecord
  throw new Error(`A stored record has version ${String(record?.version)}, and this withform reads version ${VERSION}.`)
}

export async function openOutcome(secret: string, sealed: string): Promise<unknown> {
  const [iv = '', cipher = ''] = sealed.split('.')
  const algorithm = { name: 'AES-GCM', iv: fromBase64(iv) }
  const plain = await crypto.subtle.decrypt(algorithm, await keyOf(secret), fromBase64(cipher))
  return deserialize(JSON.parse(new TextDecoder().decode(plain)))
}

async function keyOf(secret: string): Promise<CryptoKey> {
  const bytes = fromBase64(await digest(['seal', secret]))
  return crypto.subtle.importKey('raw', bytes, 'AES-GCM', false, ['encrypt', 'decrypt'])
}
