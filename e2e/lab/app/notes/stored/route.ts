import { findNote } from '../notes'

export function GET(request: Request): Response {
  return Response.json(findNote(new URL(request.url).searchParams.get('id') ?? ''))
}
