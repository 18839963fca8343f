'use client'
import Link from 'next/link'
import { type ReactNode, useState } from 'react'
import type { Rules } from 'withform'
import { type Field, FieldError, Form, useForm } from 'withform/react'
import type { KeptFile } from 'withform/uploads'
import { useUpload } from 'withform/uploads/react'
import { Input, State } from '../parts'
import { save, saveInSteps } from './actions'

function Upload({ field, label }: { field: Field; label: string }): ReactNode {
  const upload = useUpload(field, { url: '/uploads/tus', pieceBytes: 2 ** 19 })
  return (
    <div>
      <label {...field.label()}>{label}</label> <input {...upload.input()} />
      {upload.hidden}
      <FieldError field={field} />
      <ul aria-label={`Files of ${label}`}>
        {upload.files.map((file) => (
          <li key={file.key}>
            <p>{`${file.name} ${file.status} ${file.sent}/${file.size}`}</p>
            <button {...file.removeButton()}>Remove {file.name}</button>
            <button type="button" onClick={file.retry}>
              Retry {file.name}
            </button>
          </li>
        ))}
      </ul>
    </div>
  )
}

/** The hook stays, while its input comes and goes. */
export function OptionalCover(): ReactNode {
  const { form, fields } = useForm(save)
  const upload = useUpload(fields.cover, { url: '/uploads/tus' })
  const [isWanted, setWanted] = useState(true)
  return (
    <Form form={form}>
      <Input field={fields.title} label="Title" />
      {isWanted && (
        <>
          <input aria-label="Cover" {...upload.input()} />
          {upload.hidden}
        </>
      )}
      <button type="button" onClick={() => setWanted(false)}>
        No cover
      </button>
      <button type="submit">Send</button>
      <State form={form} />
    </Form>
  )
}

/** One form for two records in turn, as a dialog is for a table's rows. */
export function Records({ autosave }: { autosave?: number }): ReactNode {
  const [title, setTitle] = useState('First')
  const { form, fields } = useForm(save, { record: title, defaultValue: { title }, autosave })
  return (
    <Form form={form}>
      <Input field={fields.title} label="Title" />
      <Upload field={fields.cover} label="Cover" />
      <button type="button" onClick={() => setTitle('First')}>
        Open the first
      </button>
      <button type="button" onClick={() => setTitle('Second')}>
        Open the second
      </button>
      <Link href="/done">Leave</Link>
      <button type="submit">Send</button>
      <State form={form} />
    </Form>
  )
}

export function ReportForm(props: { rules?: Rules; cover?: KeptFile; steps?: boolean }): ReactNode {
  const { rules, cover, steps } = props
  const { form, fields } = useForm(steps ? saveInSteps : save, { rules, defaultValue: { cover }, draft: 'uploads' })
  const shows = (step: number): boolean => !steps || form.step === step
  return (
    <Form form={form}>
      {shows(0) && (
        <>
          {fields.rows.rows.map((row, index) => (
            <div key={row.key}>
              <Upload field={row.fields.scan} label={`Scan ${index}`} />
              <button {...row.remove()}>Remove row {index}</button>
            </div>
          ))}
          <button {...fields.rows.add()}>Add a row</button>
        </>
      )}
      {shows(1) && <Upload field={fields.cover} label="Cover" />}
      {shows(2) && <Input field={fields.title} label="Title" />}
      <Link href="/done">Leave</Link>
      {steps && <button {...form.back()}>Back</button>}
      {steps ? <button {...form.next()}>Next</button> : <button type="submit">Send</button>}
      <State form={form} />
    </Form>
  )
}
