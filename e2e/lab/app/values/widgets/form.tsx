'use client'
import { useRouter } from 'next/navigation'
import { Checkbox, RadioGroup } from 'radix-ui'
import { type ReactNode, useState } from 'react'
import { createPortal } from 'react-dom'
import { type Field, Form, useForm, useValue } from 'withform/react'
import { State } from '../../parts'
import { saveOrder } from './actions'

const CITIES: Record<string, string[]> = { no: ['Oslo', 'Bergen'], se: ['Lund', 'Visby'] }

interface Props {
  order: { currency: string; country: string; city: string; plan: 'free' | 'pro'; news: boolean }
  draft: string | undefined
  renderedAt: number
}

export function OrderForm({ order, draft, renderedAt }: Props): ReactNode {
  const router = useRouter()
  const { form, fields } = useForm(saveOrder, { defaultValue: order, draft })
  const cities = CITIES[useValue(fields.country).value] ?? []
  return (
    <Form form={form}>
      <Currency field={fields.currency} />
      <Select field={fields.country} label="Country" options={Object.keys(CITIES)} />
      <Select field={fields.city} label="City" options={cities} />
      <RadioGroup.Root name={fields.plan.name} defaultValue={fields.plan.defaultValue}>
        <RadioGroup.Item value="free">free</RadioGroup.Item>
        <RadioGroup.Item value="pro">pro</RadioGroup.Item>
      </RadioGroup.Root>
      <Checkbox.Root name={fields.news.name} defaultChecked={order.news}>
        News
      </Checkbox.Root>
      <Note field={fields.note} />
      <button type="submit">Save</button>
      <button type="button" onClick={() => router.refresh()}>
        Refresh
      </button>
      <p data-testid="rendered">{renderedAt}</p>
      <State form={form} />
    </Form>
  )
}

function Select({ field, label, options }: { field: Field<string>; label: string; options: string[] }): ReactNode {
  return (
    <select aria-label={label} {...field.select()}>
      {options.map((option) => (
        <option key={option}>{option}</option>
      ))}
    </select>
  )
}

function Currency({ field }: { field: Field<string> }): ReactNode {
  const [options, setOptions] = useState(['EUR', 'NOK'])
  return (
    <>
      <Select field={field} label="Currency" options={options} />
      <button type="button" onClick={() => setOptions(['EUR', 'NOK', 'DKK'])}>
        Load currencies
      </button>
    </>
  )
}

function Note({ field }: { field: Field<string> }): ReactNode {
  const [open, setOpen] = useState(false)
  return (
    <>
      <button type="button" onClick={() => setOpen(!open)}>
        Toggle the note
      </button>
      {open && createPortal(<input aria-label="Note" {...field.input()} />, document.body)}
    </>
  )
}
