'use client'
import Image from 'next/image'
import type { ReactNode } from 'react'
import type { FormAction } from 'withform'
import { FieldError, Form, useForm } from 'withform/react'
import type { Profile } from '../../_models/users'
import { FormErrors } from '../form-errors'
import { signOut } from './actions'
import styles from './profile.module.css'

interface Props {
  action: FormAction<Profile & { avatar?: File | undefined }>
  profile: Profile
  email: string
  avatarUrl: string | undefined
}

export function ProfileForm({ action, profile, email, avatarUrl }: Props): ReactNode {
  const { form, fields } = useForm(action, { defaultValue: profile })
  return (
    <Form form={form} className={styles.settings}>
      <header>
        {avatarUrl ? (
          <Image src={avatarUrl} alt="Your avatar" width={56} height={56} unoptimized />
        ) : (
          <span aria-hidden>{[...profile.name][0]}</span>
        )}
        <div>
          <h1>{profile.name}</h1>
          <p className="hint">Signed in as {email}</p>
        </div>
      </header>
      <FormErrors errors={form.errors} />
      <div className={styles.row}>
        <label {...fields.name.label()}>Name</label>
        <input {...fields.name.input()} autoComplete="name" />
        <FieldError field={fields.name} className="error" />
      </div>
      <div className={styles.row}>
        <label {...fields.bio.label()}>About you</label>
        <textarea {...fields.bio.textarea()} rows={2} />
        <FieldError field={fields.bio} className="error" />
      </div>
      <div className={styles.row}>
        <label {...fields.birthday.label()}>Birthday</label>
        <input {...fields.birthday.input('date')} autoComplete="bday" />
        <FieldError field={fields.birthday} className="error" />
      </div>
      <div className={styles.row}>
        <label {...fields.hourlyRate.label()}>Hourly rate</label>
        <input {...fields.hourlyRate.input()} inputMode="decimal" />
        <FieldError field={fields.hourlyRate} className="error" />
      </div>
      <div className={styles.row}>
        <label {...fields.avatar.label()}>
          Picture <span className="hint">up to 500 kB</span>
        </label>
        <input {...fields.avatar.input('file')} accept="image/png,image/jpeg,image/webp" />
        <FieldError field={fields.avatar} className="error" />
      </div>
      <footer>
        <button type="submit" disabled={form.pending}>
          Save
        </button>
        <p role="status">{form.dirty ? 'Unsaved changes' : form.status === 'success' && 'Saved'}</p>
        <button type="submit" formAction={signOut} className="secondary">
          Sign out
        </button>
      </footer>
    </Form>
  )
}
