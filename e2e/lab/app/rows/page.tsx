'use client'
import type { ReactNode } from 'react'
import { FieldError, Form, useForm } from 'withform/react'
import { Input, State } from '../parts'
import { save } from './actions'

export default function Page(): ReactNode {
  const validateOn = typeof location !== 'undefined' && location.hash === '#blur' ? 'blur' : 'submit'
  const { form, fields } = useForm(save, { validateOn, defaultValue: { items: [{ title: 'first' }] }, draft: 'rows' })
  return (
    <Form form={form}>
      <h1>Rows</h1>
      {fields.items.rows.map((item, index) => (
        <fieldset key={item.key} aria-label={`Item ${index}`}>
          <button {...item.remove()}>Remove</button>
          <button {...item.move(index - 1)}>Up</button>
          <button {...item.move(index + 1)}>Down</button>
          <Input field={item.fields.title} label="Title" />
          <input aria-label="Kind a" {...item.fields.kind.input('radio', 'a')} />
          <input aria-label="Kind b" {...item.fields.kind.input('radio', 'b')} />
          <Input field={item.fields.file} label="File" type="file" />
          {item.fields.notes.rows.map((note, position) => (
            <div key={note.key}>
              <Input field={note} label={`Note ${position}`} />
              <button {...note.remove()}>Drop {position}</button>
            </div>
          ))}
          <button {...item.fields.notes.add()}>Add a note</button>
        </fieldset>
      ))}
      <FieldError field={fields.items} data-testid="list-error" />
      <button {...fields.items.add()}>Add an item</button>
      <button {...fields.items.add({ title: 'preset', notes: ['given'] })}>Add a preset</button>
      {fields.flags.rows.map((flag, index) => (
        <Input key={flag.key} field={flag.fields.on} label={`Flag ${index}`} type="checkbox" />
      ))}
      <button {...fields.flags.add()}>Add a flag</button>
      <button type="submit">Save</button>
      <State form={form} />
    </Form>
  )
}
