'use server'
import { revalidatePath } from 'next/cache'
import { after } from 'next/server'
import { withForm } from 'withform'
import { storeAlbum } from '../../_models/albums'
import { currentVisitor, uploads } from '../../_models/uploads'
import { album } from './schema'

export const saveAlbum = withForm(album, async ({ title, photos }, { fail }) => {
  const visitor = await currentVisitor()
  if (!visitor) return fail('This example needs cookies.')
  const kept = await Promise.all(photos.map((photo) => photo.keep()))
  const dropped = await storeAlbum(visitor, { title, photos: kept })
  await Promise.all(dropped.map(uploads.remove))
  // An app with a scheduler runs this there.
  after(uploads.cleanUp)
  revalidatePath('/uploads')
})
