/** `request` builds one, and `ask` gives a handler's status and JSON for it. */
import type { RouteHandler } from './with-route.js'

export interface Parts {
  method?: string
  url?: string
  headers?: Record<string, string>
  params?: Record<string, string | string[]>
  json?: unknown
  body?: BodyInit | Uint8Array
  type?: string
}

export function request({ method, url = '/', headers, json, body, type }: Parts = {}): Request {
  const content = json === undefined ? body : JSON.stringify(json)
  const contentType = json === undefined ? type : 'application/json'
  return new Request(new URL(url, 'http://app.test'), {
    method: method ?? (content === undefined ? 'GET' : 'POST'),
    headers: { ...(contentType && { 'Content-Type': contentType }), ...headers },
    body: content,
    duplex: 'half',
  } as RequestInit)
}

export async function ask(handler: RouteHandler, parts: Parts = {}) {
  const response = await handler(request(parts), { params: Promise.resolve(parts.params ?? {}) })
  const text = await response.text()
  return { status: response.status, headers: response.headers, body: text ? JSON.parse(text) : undefined }
}
