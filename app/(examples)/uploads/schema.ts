import { z } from 'zod'
import { uploads } from '../../_models/uploads'

const photo = uploads.file({ types: ['image/png', 'image/jpeg', 'image/webp', 'image/gif', 'video/mp4'] })

export const album = z.object({
  title: z.string().trim().min(1, 'Give the album a title').max(80),
  photos: z.array(photo).max(6, 'An album holds six files at most'),
})
