'use client'
import { useRouter } from 'next/navigation'
import type { ReactNode } from 'react'
import type { FormAction } from 'withform'
import { type Field, Form, type UseFormOptions, useController, useForm } from 'withform/react'
import { Input, State } from '../parts'
import { preview } from './actions'
import type { Member } from './records'

interface Props {
  action: FormAction<Omit<Member, 'id'>, unknown>
  member: Partial<Member>
  options: Pick<UseFormOptions, 'draft' | 'validateOn'>
}

/** `notes`, `news` and `tags` have no input, as on a closed tab. Without JavaScript, boxes need `keepUnmounted`. */
export function MemberForm({ action, member, options }: Props): ReactNode {
  const router = useRouter()
  const { form, fields } = useForm(action, { defaultValue: member, keepUnmounted: ['news', 'tags'], ...options })
  return (
    <Form form={form}>
      <input {...fields.version.input('hidden')} />
      <Input field={fields.name} label="Name" />
      <Input field={fields.city} label="City" />
      <input aria-label="Badge" {...fields.badge.input()} disabled />
      <Stars field={fields.stars} />
      <details>
        <summary>Postal details</summary>
        <Input field={fields.zip} label="Zip" />
      </details>
      {fields.lines.rows.map((line, index) => (
        <div key={line.key}>
          <input {...line.fields.id.input('hidden')} />
          <input aria-label={`Line ${index + 1}`} {...line.fields.text.input()} />
          <button {...line.move(0)}>Top {index + 1}</button>
          <button {...line.duplicate()}>Copy {index + 1}</button>
          <button {...fields.lines.add({ text: 'new' }, { at: index })}>Insert {index + 1}</button>
        </div>
      ))}
      <button type="submit">Save</button>
      <button type="submit" formAction={preview}>
        Preview
      </button>
      <button type="button" onClick={() => router.refresh()}>
        Refresh
      </button>
      {form.draft.stale && (
        <button type="button" onClick={form.draft.discard}>
          Discard the stale draft
        </button>
      )}
      <State form={form} />
    </Form>
  )
}

function Stars({ field }: { field: Field<number> }): ReactNode {
  const { value, onChange } = useController(field)
  return (
    <button type="button" onClick={() => onChange((value ?? 0) + 1)}>
      {value} stars
    </button>
  )
}
