/** Stands in for `next/headers`, whose functions throw outside a request. */
import { ResponseCookies } from 'next/dist/server/web/spec-extension/cookies.js'

/** What the example's action sees of its request. Each test starts with a new one. */
export const request = newRequest()

export function newRequest(): { headers: Headers; cookies: ResponseCookies } {
  return { headers: new Headers(), cookies: new ResponseCookies(new Headers()) }
}

export const headers = async (): Promise<Headers> => request.headers
export const cookies = async (): Promise<ResponseCookies> => request.cookies
