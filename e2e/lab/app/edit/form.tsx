'use client'
import type { ReactNode } from 'react'
import type { FormAction } from 'withform'
import { Form, useForm } from 'withform/react'
import { Input, State } from '../parts'
import type { Row } from './rows'

export function EditForm(props: { action: FormAction<Row, void>; row: Row; timeZone: string | undefined }): ReactNode {
  const { form, fields } = useForm(props.action, { defaultValue: props.row, timeZone: props.timeZone })
  return (
    <Form form={form}>
      <Input field={fields.title} label="Title" />
      <Input field={fields.price} label="Price" type="number" />
      <Input field={fields.day} label="Day" type="date" />
      <Input field={fields.created} label="Created" type="date" />
      <Input field={fields.starts} label="Starts" type="datetime-local" />
      <Input field={fields.public} label="Public" type="checkbox" />
      <select aria-label="State" {...fields.state.select()}>
        <option>open</option>
        <option>closed</option>
      </select>
      {fields.lines.rows.map((line, index) => (
        <div key={line.key}>
          <input {...line.fields.id.input('hidden')} />
          <Input field={line.fields.at} label={`Line ${index}`} type="date" />
          <button {...line.move(0)}>Raise {index}</button>
        </div>
      ))}
      <button type="submit">Save</button>
      <button type="reset">Undo</button>
      <State form={form} />
    </Form>
  )
}
