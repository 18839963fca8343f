'use client'

import type { ComponentProps } from 'react'
import { describedBy, FieldFrame, type FieldProps } from './field'
import { styles } from './styles'

export function TextareaField({ field, label, description, ...textarea }: FieldProps & ComponentProps<'textarea'>) {
  const frame = { field, label, description }
  return (
    <FieldFrame {...frame}>
      <textarea {...field.textarea()} aria-describedby={describedBy(frame)} className={styles.textarea} {...textarea} />
    </FieldFrame>
  )
}
