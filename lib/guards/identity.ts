import { isReservedName, PAGE_FIELD, parseObject } from '../core/index.js'
import type { CallDetails } from '../server/index.js'
import { digest } from './digest.js'
import { pack } from './pack.js'

/** What makes two calls the same submission. */
export interface Identity {
  /** Its key in the store. */
  slot: string
  /** The digest of all that it is. It seals the outcome, and is never stored. */
  secret: string
}

/** Names the actions of one guard. Those with the same source and no id are numbered as they are first called. */
export class ActionNames {
  private readonly counts = new Map<string, number>()
  private readonly numbers = new WeakMap<object, number>()

  of({ action, unregistered, submissionId }: CallDetails): unknown {
    // A form's id already tells it from other forms, and on every instance alike.
    if (!unregistered || submissionId) return action
    if (!this.numbers.has(unregistered)) {
      const count = this.counts.get(action) ?? 0
      this.counts.set(action, count + 1)
      this.numbers.set(unregistered, count)
    }
    return [action, this.numbers.get(unregistered)]
  }
}

/** `scope` names the action, the caller and the submission's id. Other content under one id is another submission. */
export async function identifyForm(scope: unknown[], args: unknown[], formData: FormData): Promise<Identity> {
  const carried = parseObject(formData.get(PAGE_FIELD))?.carried
  const entries = await listEntries([...formData].filter(([name]) => !isReservedName(name)))
  const secret = await digest([scope, await pack(args), entries, carried])
  return { slot: `once:${await digest(['slot', secret])}`, secret }
}

/** A request's slot leaves its content out, so that a key used again for other content is noticed. */
export async function identifyRequest(scope: unknown[], request: Request, body: Uint8Array): Promise<Identity> {
  const { pathname, search } = new URL(request.url)
  const target = [scope, request.method, pathname]
  const secret = await digest([target, search, await contentOf(request, body)])
  return { slot: `once:${await digest(['slot', target])}`, secret }
}

async function contentOf({ headers }: Request, body: Uint8Array): Promise<unknown> {
  const type = headers.get('content-type') ?? ''
  if (!/^multipart\/form-data/i.test(type)) return digest(body)
  // A client draws a new boundary for each try.
  const parsing = new Response(body as Uint8Array<ArrayBuffer>, { headers: { 'content-type': type } }).formData()
  return parsing.then(
    (formData) => listEntries([...formData]),
    () => digest(body),
  )
}

async function listEntries(entries: [string, FormDataEntryValue][]): Promise<unknown[]> {
  const listed: unknown[] = []
  for (const [name, value] of entries) {
    if (typeof value === 'string') listed.push([name, value])
    else listed.push([name, value.name, value.type, await digest(new Uint8Array(await value.arrayBuffer()))])
  }
  return listed
}
