'use client'

import type { ComponentProps } from 'react'
import type { Field } from 'withform/react'
import type { FieldProps } from './field'
import { styles } from './styles'
import { TextField } from './text-field'

interface FileFieldProps extends Omit<FieldProps, 'field'>, ComponentProps<'input'> {
  /** One file, or with `multiple` a list of them. */
  field: Field | Field<File[]>
}

export function FileField({ field, ...props }: FileFieldProps) {
  return <TextField field={field as Field} type="file" className={styles.file} {...props} />
}
