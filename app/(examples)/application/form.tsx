'use client'
import type { ReactNode } from 'react'
import { ErrorSummary, Form, useForm } from 'withform/react'
import { Received } from '../received'
import { apply } from './actions'
import styles from './application.module.css'
import { Choices, Question } from './question'

const PLOTS = { quarter: 'Quarter plot', half: 'Half plot', full: 'Full plot' }
const CROPS = { vegetables: 'Vegetables', fruit: 'Fruit', flowers: 'Flowers' }

export function ApplicationForm(): ReactNode {
  const { form, fields } = useForm(apply, {
    validateOn: 'blur',
    draft: 'allotment',
    warnOnLeave: true,
  })
  return (
    <Form form={form} className={styles.form}>
      <h1>Apply for an allotment</h1>
      <ErrorSummary form={form} className={styles.summary} />
      <Question field={fields.name} label="Full name">
        <input {...fields.name.input()} autoComplete="name" />
      </Question>
      <Question field={fields.email} label="Email">
        <input {...fields.email.input('email')} autoComplete="email" />
      </Question>
      <Question field={fields.start} label="Start date (DD/MM/YYYY)">
        <input {...fields.start.input()} />
      </Question>
      <Choices field={fields.plot} legend="How much land?" type="radio" options={PLOTS} />
      <Choices field={fields.crops} legend="What will you grow?" type="checkbox" options={CROPS} />
      <Question field={fields.plans} label="Your plans">
        <textarea {...fields.plans.textarea()} rows={4} />
      </Question>
      <div className="buttons">
        <button type="submit" disabled={form.pending}>
          Send application
        </button>
      </div>
      <Received data={form.data} />
    </Form>
  )
}
