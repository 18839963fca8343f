'use client'
import type { ReactNode } from 'react'
import { Form, useForm } from 'withform/react'
import { Input, State } from '../parts'
import { register } from './actions'

export default function Page(): ReactNode {
  const { form, fields } = useForm(register, { defaultValue: { news: true, country: 'Peru' }, draft: 'steps' })
  return (
    <Form form={form}>
      <h1>Step {form.step}</h1>
      {form.step > 0 && <button {...form.back()}>Back</button>}
      {form.step === 0 && (
        <>
          <Input field={fields.name} label="Name" />
          <Input field={fields.news} label="News" type="checkbox" />
        </>
      )}
      {form.step === 1 && (
        <>
          <Input field={fields.country} label="Country" />
          <Input field={fields.ship} label="Ship" type="checkbox" />
          <Input field={fields.city} label="City" />
          {fields.guests.rows.map((guest, index) => (
            <Input key={guest.key} field={guest.fields.name} label={`Guest ${index}`} />
          ))}
          <button {...fields.guests.add()}>Add a guest</button>
        </>
      )}
      {form.step === 2 && <Input field={fields.password} label="Password" type="password" />}
      <button {...form.next()}>{form.step < 2 ? 'Next' : 'Finish'}</button>
      <State form={form} />
    </Form>
  )
}
