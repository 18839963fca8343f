import { ToggleGroup } from 'radix-ui'
import type { ReactNode } from 'react'
import { type Field, FieldError, useController } from 'withform/react'
import styles from './schedule.module.css'

interface Props {
  field: Field<string[]>
  label: string
  options: readonly string[]
}

export function MultiSelect({ field, label, options }: Props): ReactNode {
  const { value, onChange, onBlur, ref, props } = useController(field)
  return (
    <fieldset {...props} ref={ref} onBlur={onBlur} className="field">
      <legend>{label}</legend>
      <ToggleGroup.Root type="multiple" value={value ?? []} onValueChange={onChange} className={styles.chips}>
        {options.map((option) => (
          <ToggleGroup.Item key={option} value={option}>
            {option}
          </ToggleGroup.Item>
        ))}
      </ToggleGroup.Root>
      <FieldError field={field} className="error" />
    </fieldset>
  )
}
