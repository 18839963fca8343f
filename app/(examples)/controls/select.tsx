import { Select } from 'radix-ui'
import type { ReactNode } from 'react'
import { type Field, FieldError, useControl } from 'withform/react'
import styles from './controls.module.css'

interface Props {
  field: Field
  label: string
  options: Record<string, string>
}

export function SelectRow({ field, label, options }: Props): ReactNode {
  const control = useControl(field)
  return (
    <div className={styles.row}>
      <label {...field.label()}>{label}</label>
      {/* The native select holds the value, and is the one on show without JavaScript. */}
      <select {...field.select()} {...control.native} className={styles.select}>
        <option value="">Choose…</option>
        {Object.entries(options).map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
      <Select.Root value={control.value} onValueChange={control.change}>
        <Select.Trigger {...control.props} className={styles.select}>
          <Select.Value placeholder="Choose…" />
          <Select.Icon>▾</Select.Icon>
        </Select.Trigger>
        <Select.Portal>
          <Select.Content position="popper" sideOffset={4} className={styles.menu} aria-label={label}>
            <Select.Viewport>
              {Object.entries(options).map(([value, text]) => (
                <Select.Item key={value} value={value}>
                  <Select.ItemText>{text}</Select.ItemText>
                  <Select.ItemIndicator>✓</Select.ItemIndicator>
                </Select.Item>
              ))}
            </Select.Viewport>
          </Select.Content>
        </Select.Portal>
      </Select.Root>
      <FieldError field={field} className="error" />
    </div>
  )
}
