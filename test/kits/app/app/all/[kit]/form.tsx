'use client'
import { Form, useForm } from 'withform/react'
import { entries } from './actions'
import { type AllFields, kits } from './kits'

export interface Props {
  kit: keyof typeof kits
  isSaved: boolean
  /** A submit is answered with its entries, unchecked. */
  showsEntries: boolean
}

const saved = {
  name: 'Ada',
  notes: 'By the window',
  seats: 3,
  plan: 'team',
  city: 'c2',
  meals: ['dinner', 'breakfast'],
  billing: 'yearly',
  terms: true,
  alerts: true,
  starts: new Date('2027-03-15'),
}

export function KitForm({ kit, isSaved, showsEntries }: Props) {
  const { action, widgets } = kits[kit]
  const options = { defaultValue: isSaved ? saved : undefined, draft: kit, resetOnSuccess: false }
  const { form, fields } = useForm((showsEntries ? entries : action) as typeof entries, options as object)
  const all = fields as AllFields
  return (
    <Form form={form} className="grid gap-5">
      {Object.entries(widgets(all)).map(([name, widget]) => {
        const { dirty, touched } = all[name as keyof AllFields]
        return (
          <div key={name} data-testid={name} data-is-dirty={dirty} data-is-touched={touched}>
            {widget}
          </div>
        )
      })}
      <button type="submit">Save</button>
      <button type="reset">Reset</button>
      <button type="button" onClick={form.reset}>
        Start again
      </button>
      <output data-testid="answer">{form.errors[0] ?? form.data}</output>
    </Form>
  )
}
