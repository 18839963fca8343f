import { cookies } from 'next/headers'
import { createUploads, diskStore } from 'withform/uploads'
import { z } from 'zod'

export const uploads = createUploads({
  store: diskStore(process.env.UPLOADS_DIR || '.data/uploads'),
  maxBytes: 2 ** 22,
  owner: async () => (await cookies()).get('owner')?.value,
})

export const report = z.object({
  title: z.string(),
  cover: uploads.file({ maxBytes: 2 ** 21, types: ['text/csv'] }).nullable(),
  rows: z.array(z.object({ scan: uploads.file() })),
})
