'use client'

import type { ComponentProps } from 'react'
import { describedBy, FieldFrame, type FieldProps } from './field'
import { styles } from './styles'

/** An `<input>` of any `type`: text, an email address, a password, a number. */
export function TextField({ field, label, description, type, ...input }: FieldProps & ComponentProps<'input'>) {
  const frame = { field, label, description }
  return (
    <FieldFrame {...frame}>
      <input {...field.input(type)} aria-describedby={describedBy(frame)} className={styles.input} {...input} />
    </FieldFrame>
  )
}
