import Image from 'next/image'
import type { ReactNode } from 'react'
import type { UploadFile } from 'withform/uploads/react'

const CAPTIONS = {
  uploading: 'Uploading',
  waiting: 'Waiting for the connection',
  done: 'Not saved yet',
  error: 'Failed',
}

export function Tile({ file }: { file: UploadFile }): ReactNode {
  const { name, status } = file
  return (
    <li data-status={status}>
      <Preview file={file} />
      {(status === 'uploading' || status === 'waiting') && (
        <progress value={file.sent} max={file.size} aria-label={name} />
      )}
      <strong title={name}>{name}</strong>
      <span className="hint">{file.kept ? 'In the album' : CAPTIONS[status]}</span>
      <div className="buttons">
        {file.canRetry && (
          <button type="button" onClick={file.retry} aria-label={`Retry ${name}`} className="secondary">
            Retry
          </button>
        )}
        <button {...file.removeButton()} aria-label={`Remove ${name}`} className="secondary">
          Remove
        </button>
      </div>
    </li>
  )
}

function Preview({ file }: { file: UploadFile }): ReactNode {
  const source = file.preview ?? (file.kept && `/uploads/photos/${file.id}`)
  if (!source) return <div aria-hidden />
  if (file.type.startsWith('video/')) return <video src={source} preload="metadata" muted aria-hidden tabIndex={-1} />
  return <Image src={source} alt="" width={160} height={120} unoptimized />
}
