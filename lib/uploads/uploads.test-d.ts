import { expectTypeOf, test } from 'vitest'
import { z } from 'zod'
import { withForm } from '../index.js'
import { useForm } from '../react/index.js'
import { createUploads, diskStore, type KeptFile, type Upload } from './index.js'
import { useUpload } from './react/index.js'

const uploads = createUploads({ store: diskStore('files'), maxBytes: 1, owner: () => 1 })
const schema = z.object({ cover: uploads.file().nullable(), photos: z.array(uploads.file()) })

test('the handler gets uploads, and the form takes kept files as single values', async () => {
  const save = withForm(schema, (data) => {
    expectTypeOf(data).toEqualTypeOf<{ cover: Upload | null; photos: Upload[] }>()
    return data.cover?.keep()
  })
  const photos: KeptFile[] = []
  const { form, fields } = useForm(save, { defaultValue: { cover: await uploads.open('id'), photos } })
  expectTypeOf(form.data).toEqualTypeOf<KeptFile | undefined>()
  expectTypeOf(fields.cover).not.toHaveProperty('fields')
  expectTypeOf(useUpload).toBeCallableWith(fields.cover, { url: '/api/uploads' })
  expectTypeOf(useUpload).toBeCallableWith(fields.photos, { url: '/api/uploads' })
})
