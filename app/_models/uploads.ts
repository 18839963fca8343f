import { cookies } from 'next/headers'
import { createUploads, diskStore } from 'withform/uploads'

/** A real app names the signed-in user. Here a cookie stands in, so that the example needs no account. */
export async function currentVisitor(): Promise<string | undefined> {
  return (await cookies()).get('visitor')?.value
}

export const uploads = createUploads({
  store: diskStore(process.env.UPLOADS_DIR || '.data/uploads'),
  maxBytes: 2 ** 30,
  owner: currentVisitor,
})
