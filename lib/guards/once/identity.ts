import { isReservedName, PAGE_FIELD, parseObject } from '../../core/index.js'
import type { CallDetails, RouteDetails } from '../../server/index.js'
import { digest } from '../digest.js'
import { serialize } from './serialize.js'

/** What makes two calls the same submission. */
export interface Identity {
  /** Its key in the store. */
  key: string
  /** The digest of all that it is. It seals the outcome, and is never stored. */
  secret: string
  /** What version 0.1 made of a request, which left out its headers. Its records open with that. */
  formerSecret?: () => Promise<string>
}

// These describe one attempt and not the request, and a schema that takes every header reads them too.
const PER_ATTEMPT =
  /^(?:content-(?:type|length|encoding)|date|baggage|trace(?:parent|state)|sentry-trace|x-request-id|x-(?:forwarded|vercel|amzn)-.*)$/i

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
export async function identifyForm(
  scope: unknown[],
  args: unknown[],
  formData: FormData,
  extras: unknown[] = [],
): Promise<Identity> {
  const carried = parseObject(formData.get(PAGE_FIELD))?.carried
  const entries = await listEntries([...formData].filter(([name]) => !isReservedName(name)))
  const secret = await digest([scope, await serialize(args), entries, carried, ...extras])
  return { key: `once:${await digest(['slot', secret])}`, secret }
}

/** A request's key leaves its content out, so that an `Idempotency-Key` used again for other content is noticed. */
export async function identifyRequest(scope: unknown[], request: Request, details: RouteDetails): Promise<Identity> {
  const { pathname, search } = new URL(request.url)
  const target = [scope, request.method, pathname]
  const secretOf = async (body: Uint8Array, more: unknown[] = []): Promise<string> =>
    digest([target, search, await digestBody(request, body), ...more])

  const { body, validated } = await details.content()
  const lasting = validated.map((entries) => entries.filter(([name]) => !PER_ATTEMPT.test(name)))
  return {
    key: `once:${await digest(['slot', target])}`,
    secret: await secretOf(body, lasting),
    formerSecret: async () => secretOf(await details.body()),
  }
}

async function digestBody({ headers }: Request, body: Uint8Array): Promise<unknown> {
  const type = headers.get('content-type') ?? ''
  if (!/^multipart\/form-data/i.test(type)) return digest(body)
  // A client picks a new boundary for each try.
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
