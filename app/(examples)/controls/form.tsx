'use client'
import type { ReactNode } from 'react'
import { Form, useForm } from 'withform/react'
import { FormErrors } from '../form-errors'
import { Received } from '../received'
import { saveNotifications } from './actions'
import styles from './controls.module.css'
import { SelectRow } from './select'
import { CheckboxRow, SwitchRow } from './toggle'

const DIGESTS = { daily: 'Daily', weekly: 'Weekly', monthly: 'Monthly' }

export function NotificationsForm(): ReactNode {
  const { form, fields } = useForm(saveNotifications, {
    defaultValue: { mentions: true },
    draft: 'notifications',
  })
  return (
    <Form form={form} className={styles.panel}>
      <h1>Notifications</h1>
      <FormErrors errors={form.errors} />
      <div className={styles.group}>
        <SelectRow field={fields.digest} label="Digest" options={DIGESTS} />
        <SwitchRow field={fields.mentions} label="Mentions" />
        <SwitchRow field={fields.quietHours} label="Quiet hours" />
      </div>
      <div className={styles.group}>
        <CheckboxRow field={fields.consent} label="You may email me" />
      </div>
      <div className="buttons">
        <button type="submit" disabled={form.pending}>
          Save
        </button>
        <button type="reset" className="secondary">
          Reset
        </button>
      </div>
      <Received data={form.data} />
    </Form>
  )
}
