import { eq } from 'drizzle-orm'
import { database } from '../_db/database'
import { albums } from '../_db/tables'

export type Album = Omit<typeof albums.$inferSelect, 'visitor'>

export async function findAlbum(visitor: string): Promise<Album | undefined> {
  const db = await database()
  return db.select({ title: albums.title, photos: albums.photos }).from(albums).where(eq(albums.visitor, visitor)).get()
}

/** Stores a visitor's album, and gives the ids of the files that it no longer has. */
export async function storeAlbum(visitor: string, album: Album): Promise<string[]> {
  const db = await database()
  const [[before]] = await db.batch([
    db.select().from(albums).where(eq(albums.visitor, visitor)),
    db
      .insert(albums)
      .values({ visitor, ...album })
      .onConflictDoUpdate({ target: albums.visitor, set: album }),
  ])
  const ids = before?.photos.map(({ id }) => id) ?? []
  return ids.filter((id) => !album.photos.some((photo) => photo.id === id))
}
