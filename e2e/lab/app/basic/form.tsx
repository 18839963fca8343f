'use client'
import Link from 'next/link'
import { type ReactNode, useEffect, useState } from 'react'
import { useFormStatus } from 'react-dom'
import type { Rules } from 'withform'
import { ErrorSummary, FieldError, Form, useField, useForm } from 'withform/react'
import type { Validator } from 'withform/validate'
import { Input, Reveal, State } from '../parts'
import { save } from './actions'

export interface Settings {
  validateOn?: 'blur' | 'change'
  summary?: string
  draft?: string
  warn?: string
  keep?: string
  lock?: string
  rules?: Rules | undefined
  validate?: Validator
}

export function BasicForm({ validateOn, summary, draft, warn, keep, lock, rules, validate }: Settings): ReactNode {
  const [successes, setSuccesses] = useState(0)
  const { form, fields } = useForm(save, {
    defaultValue: { news: true, bio: 'Hello' },
    validateOn,
    draft,
    rules,
    validate,
    warnOnLeave: Boolean(warn),
    resetOnSuccess: !keep,
    onSuccess: () => setSuccesses((count) => count + 1),
  })
  useEffect(() => {
    document.body.dataset.renders = String(Number(document.body.dataset.renders ?? 0) + 1)
  })
  return (
    <Form form={form}>
      <h1>Basic</h1>
      {summary && <ErrorSummary form={form} />}
      <fieldset disabled={Boolean(lock) && form.pending}>
        <Input field={fields.password} label="Password" type="password" />
        <Input field={fields.repeat} label="Repeat" type="password" />
        <Input field={fields.name} label="Name" />
        <Input field={fields.age} label="Age" type="number" />
        <Input field={fields.born} label="Born" type="date" />
        <Input field={fields.answer} label="Answer" />
        <label {...fields.plan.label()}>Plan</label>
        <select {...fields.plan.select()}>
          <option value="">Choose</option>
          {['free', 'pro', 'team'].map((plan) => (
            <option key={plan}>{plan}</option>
          ))}
        </select>
        <FieldError field={fields.plan} />
        <Choices name="size" type="radio" values={['s', 'm', 'l']} />
        <Choices name="tags" type="checkbox" values={['red', 'green', 'blue']} />
        <label {...fields.days.label()}>Days</label>
        <select multiple {...fields.days.select()}>
          {['mon', 'tue', 'wed'].map((day) => (
            <option key={day}>{day}</option>
          ))}
        </select>
        <Reveal label="Show more">
          <label {...fields.bio.label()}>Bio</label>
          <textarea {...fields.bio.textarea()} />
        </Reveal>
        <Input field={fields.news} label="News" type="checkbox" />
        <label {...fields.files.label()}>Files</label>
        <input multiple {...fields.files.input('file')} />
        <FieldError field={fields.files} />
        <p>
          <button type="submit">Save</button>
          <button type="submit" name="button" value="publish">
            Publish
          </button>
          <button type="button" onClick={form.reset}>
            Undo
          </button>
          <button type="reset">Clear</button>
        </p>
      </fieldset>
      <State form={form} />
      <Busy />
      <p data-testid="successes">{successes}</p>
      <Link href="/done">Leave</Link>
    </Form>
  )
}

function Choices({ name, type, values }: { name: string; type: 'radio' | 'checkbox'; values: string[] }): ReactNode {
  const field = useField<string>(name)
  return (
    <fieldset>
      <legend>{name}</legend>
      {values.map((value) => (
        <p key={value}>
          <input {...field.input(type, value)} /> <label {...field.label(value)}>{`${name} ${value}`}</label>
        </p>
      ))}
      <FieldError field={field} />
    </fieldset>
  )
}

function Busy(): ReactNode {
  return <p data-testid="form-status">{useFormStatus().pending ? 'busy' : 'free'}</p>
}
