import type { Metadata } from 'next'
import { redirect } from 'next/navigation'
import type { ReactNode } from 'react'
import { describe } from 'withform'
import { findAlbum } from '../../_models/albums'
import { currentVisitor } from '../../_models/uploads'
import { AlbumForm } from './form'
import { album } from './schema'

export const metadata: Metadata = { title: 'Photo album' }

export default async function Page({ searchParams }: { searchParams: Promise<object> }): Promise<ReactNode> {
  const visitor = await currentVisitor()
  // Once only, or a browser that refuses cookies would go round for ever.
  if (!visitor && !('visited' in (await searchParams))) redirect('/uploads/visit')
  return <AlbumForm album={visitor ? await findAlbum(visitor) : undefined} rules={describe(album)} />
}
