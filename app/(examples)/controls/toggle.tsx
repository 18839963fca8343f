import { Checkbox, Switch } from 'radix-ui'
import type { ReactNode } from 'react'
import { type Field, FieldError, useControl } from 'withform/react'
import styles from './controls.module.css'

interface Props {
  field: Field<boolean>
  label: string
}

export function SwitchRow({ field, label }: Props): ReactNode {
  const control = useControl(field)
  return (
    <div className={styles.row}>
      <label {...field.label()}>{label}</label>
      <input {...field.input('checkbox')} {...control.native} className={styles.checkbox} />
      <Switch.Root
        {...control.props}
        checked={control.checked}
        onCheckedChange={control.change}
        className={styles.switch}
      >
        <Switch.Thumb />
      </Switch.Root>
      <FieldError field={field} className="error" />
    </div>
  )
}

export function CheckboxRow({ field, label }: Props): ReactNode {
  const control = useControl(field)
  return (
    <div className={styles.row}>
      <label {...field.label()}>{label}</label>
      <input {...field.input('checkbox')} {...control.native} className={styles.checkbox} />
      <Checkbox.Root
        {...control.props}
        checked={control.checked}
        onCheckedChange={(checked) => control.change(checked === true)}
        className={styles.checkbox}
      >
        <Checkbox.Indicator aria-hidden>✓</Checkbox.Indicator>
      </Checkbox.Root>
      <FieldError field={field} className="error" />
    </div>
  )
}
