'use client'
import type { ReactNode } from 'react'
import type { Rules } from 'withform'
import { FieldError, Form, useForm } from 'withform/react'
import { useUpload } from 'withform/uploads/react'
import type { Album } from '../../_models/albums'
import { FormErrors } from '../form-errors'
import { saveAlbum } from './actions'
import { Tile } from './tile'
import styles from './uploads.module.css'

export function AlbumForm({ album, rules }: { album: Album | undefined; rules: Rules }): ReactNode {
  const { form, fields } = useForm(saveAlbum, { defaultValue: album, rules })
  const upload = useUpload(fields.photos, { url: '/api/uploads' })
  return (
    <Form form={form} className={`stack ${styles.album}`}>
      <h1>Photo album</h1>
      <FormErrors errors={form.errors} />
      <div className="field">
        <label {...fields.title.label()}>Title</label>
        <input {...fields.title.input()} />
        <FieldError field={fields.title} className="error" />
      </div>
      <div className="field">
        <div {...upload.dropZone()} className={styles.zone}>
          <label {...fields.photos.label()}>Drop photos and clips here, or choose them</label>
          <input {...upload.input()} />
          <p className="hint">
            Six files of up to 1 GB each.<noscript> Without JavaScript, 1 MB at a time.</noscript>
          </p>
        </div>
        {upload.hidden}
        <FieldError field={fields.photos} className="error" />
      </div>
      <ul className={styles.tiles}>
        {upload.files.map((file) => (
          <Tile key={file.key} file={file} />
        ))}
      </ul>
      <footer>
        <button type="submit" disabled={form.pending}>
          Save album
        </button>
        <p role="status" className="hint">
          {form.pending ? 'Saving…' : !form.dirty && form.status === 'success' && 'Saved'}
        </p>
      </footer>
    </Form>
  )
}
