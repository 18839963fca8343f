'use client'
import type { ReactNode } from 'react'
import { FieldError, Form, useForm } from 'withform/react'
import { validator } from 'withform/validate'
import { FormErrors } from '../form-errors'
import { Received } from '../received'
import { checkService } from './actions'
import { service } from './schema'
import styles from './service.module.css'

const validate = validator(service)

export function ServiceForm(): ReactNode {
  const { form, fields } = useForm(checkService, { validate, validateOn: 'blur' })
  return (
    <Form form={form} className={styles.terminal} spellCheck={false} autoCapitalize="none">
      <h1>new service</h1>
      <FormErrors errors={form.errors} />

      <label {...fields.name.label()}>name</label>
      <input {...fields.name.input()} placeholder="billing-api" autoComplete="off" />
      <FieldError field={fields.name} className={styles.error} />

      <label {...fields.port.label()}>port</label>
      <input {...fields.port.input()} placeholder="8080" inputMode="numeric" />
      <FieldError field={fields.port} className={styles.error} />

      <label {...fields.healthUrl.label()}>health url</label>
      <input {...fields.healthUrl.input('url')} placeholder="optional" />
      <FieldError field={fields.healthUrl} className={styles.error} />

      <label {...fields.env.label()}>env</label>
      <textarea {...fields.env.textarea()} placeholder='{ "LOG": "debug" }' rows={3} />
      <FieldError field={fields.env} className={styles.error} />

      <button type="submit" disabled={form.pending}>
        send
      </button>
      <Received data={form.data} />
    </Form>
  )
}
