'use client'
import { type ReactNode, useRef } from 'react'
import { FieldError, Form, useForm } from 'withform/react'
import { FormErrors } from '../form-errors'
import { Received } from '../received'
import { schedulePost } from './actions'
import { DatePicker } from './date-picker'
import { MultiSelect } from './multi-select'
import styles from './schedule.module.css'
import { TOPICS } from './topics'

export function ScheduleForm({ today }: { today: Date }): ReactNode {
  const { form, fields } = useForm(schedulePost, {
    defaultValue: { topics: ['News'], publishOn: today },
    draft: 'schedule',
  })

  // The address follows the title, unless the person has given it a spelling of their own.
  const follows = useRef(false)
  function startTitle(): void {
    const { title = '', slug } = form.values()
    follows.current = !slug || slug === slugOf(title)
  }

  return (
    <Form form={form} className={`stack ${styles.sheet}`}>
      <h1>Schedule a post</h1>
      <FormErrors errors={form.errors} />
      <noscript className="hint">Without JavaScript the topics and the day are sent as they stand.</noscript>
      <div className={styles.columns}>
        <div className="stack">
          <div className="field">
            <label {...fields.title.label()}>Title</label>
            <input
              {...fields.title.input()}
              onFocus={startTitle}
              onChange={({ target }) => follows.current && fields.slug.set(slugOf(target.value))}
            />
            <FieldError field={fields.title} className="error" />
          </div>
          <div className="field">
            <label {...fields.slug.label()}>Address</label>
            <input {...fields.slug.input()} className={styles.slug} placeholder="made-from-the-title" />
            <FieldError field={fields.slug} className="error" />
          </div>
          <MultiSelect field={fields.topics} label="Topics" options={TOPICS} />
        </div>
        <DatePicker field={fields.publishOn} label="Publish on" today={today} />
      </div>
      <div className="buttons">
        <button type="submit" disabled={form.pending}>
          Schedule
        </button>
        <button type="reset" className="secondary">
          Start again
        </button>
      </div>
      <Received data={form.data} />
    </Form>
  )
}

function slugOf(title: string): string {
  const unaccented = title.normalize('NFKD').replace(/\p{M}/gu, '')
  return (unaccented.toLowerCase().match(/[a-z0-9]+/g) ?? []).join('-')
}
