import { findAlbum } from '../../../../_models/albums'
import { currentVisitor, uploads } from '../../../../_models/uploads'

/** A file of the visitor's own album. */
export async function GET(request: Request, { params }: { params: Promise<{ id: string }> }): Promise<Response> {
  const [{ id }, visitor] = await Promise.all([params, currentVisitor()])
  const album = visitor ? await findAlbum(visitor) : undefined
  const file = album?.photos.some((photo) => photo.id === id) && (await uploads.open(id))
  return file ? file.response(request) : new Response('There is no such file.', { status: 404 })
}
