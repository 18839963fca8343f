import { updateMember } from '../records'

/** Someone else changes Ann's record. */
export async function POST(request: Request): Promise<Response> {
  const { key, changes } = await request.json()
  updateMember(key, 'Ann', changes)
  return new Response(null, { status: 204 })
}
