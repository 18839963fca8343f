import type { ReactNode } from 'react'
import type { FieldsOf } from 'withform/react'
import * as Aria from '@/components/aria-fields'
import * as Mui from '@/components/mui-fields'
import * as ReactSelect from '@/components/select-fields'
import * as actions from './actions'
import * as Base from './base'
import * as Radix from './radix'

export type AllFields = FieldsOf<typeof actions.shadcn> & FieldsOf<typeof actions.select>

const optionsOf = (labels: Record<string, string>) => Object.entries(labels).map(([value, label]) => ({ value, label }))
const plans = optionsOf({ free: 'Free', team: 'Team' })
const cities = optionsOf({ c1: 'Lima', c2: 'Oslo' })
const meals = optionsOf({ breakfast: 'Breakfast', dinner: 'Dinner' })
const periods = optionsOf({ monthly: 'Monthly', yearly: 'Yearly' })

const shadcn = (Kit: typeof Radix | typeof Base) => (fields: AllFields) => ({
  name: <Kit.TextField field={fields.name} label="Name" description="As in your passport" />,
  notes: <Kit.TextareaField field={fields.notes} label="Notes" />,
  seats: <Kit.TextField field={fields.seats} label="Seats" type="number" />,
  plan: <Kit.SelectField field={fields.plan} label="Plan" options={plans} description="Change it at any time" />,
  city: <Kit.ComboboxField field={fields.city} label="City" options={cities} />,
  billing: <Kit.RadioGroupField field={fields.billing} label="Billing" options={periods} />,
  terms: <Kit.CheckboxField field={fields.terms} label="Terms" />,
  alerts: <Kit.SwitchField field={fields.alerts} label="Alerts" />,
  starts: <Kit.DateField field={fields.starts} label="Starts" />,
  photo: <Kit.FileField field={fields.photo} label="Photo" />,
})

interface Kit {
  action: (typeof actions)[keyof typeof actions]
  widgets(fields: AllFields): Partial<Record<keyof AllFields, ReactNode>>
}

export const kits = {
  radix: { action: actions.shadcn, widgets: shadcn(Radix) },
  base: { action: actions.shadcn, widgets: shadcn(Base) },
  'react-aria': {
    action: actions.aria,
    widgets: (fields) => ({
      name: <Aria.TextField field={fields.name} label="Name" />,
      seats: <Aria.NumberField field={fields.seats} label="Seats" />,
      plan: <Aria.SelectField field={fields.plan} label="Plan" options={plans} />,
      starts: <Aria.DateField field={fields.starts} label="Starts" />,
    }),
  },
  mui: {
    action: actions.mui,
    widgets: (fields) => ({
      name: <Mui.TextField field={fields.name} label="Name" />,
      plan: <Mui.SelectField field={fields.plan} label="Plan" options={plans} />,
      city: <Mui.AutocompleteField field={fields.city} label="City" options={cities} />,
      terms: <Mui.CheckboxField field={fields.terms} label="Terms" />,
    }),
  },
  'react-select': {
    action: actions.select,
    widgets: (fields) => ({
      city: <ReactSelect.SelectField field={fields.city} label="City" options={cities} />,
      meals: <ReactSelect.MultiSelectField field={fields.meals} label="Meals" options={meals} />,
    }),
  },
} satisfies Record<string, Kit>
