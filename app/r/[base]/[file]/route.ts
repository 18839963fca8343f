// The shadcn/ui registry: `npx shadcn add http://localhost:3000/r/radix/select-field.json`.
import { BASES, registryOf } from '../../../../registry/items'

export const dynamic = 'force-static'
export const dynamicParams = false

interface Params {
  base: string
  file: string
}

export function generateStaticParams(): Params[] {
  return BASES.flatMap((base) => Object.keys(registryOf(base)).map((file) => ({ base, file })))
}

export async function GET(_: Request, { params }: { params: Promise<Params> }): Promise<Response> {
  const { base, file } = await params
  return Response.json(registryOf(base)[file])
}
