'use client'

import { CheckIcon, ChevronDownIcon } from 'lucide-react'
import { Select } from 'radix-ui'
import { type ChoiceProps, FieldFrame, findOption, type PickerProps, useWidget } from './field'
import { styles } from './styles'

// Radix takes an empty value for "nothing chosen", and its hidden <select> reports one while it lacks the option.
const NONE = '(none)'

export function SelectField(props: ChoiceProps & PickerProps) {
  const { field, options, disabled, required = field.rules.required } = props
  const { placeholder = 'Choose…', clearLabel = 'None' } = props
  const { value, onChange, control } = useWidget(props)
  const chosen = findOption(options, value)
  const items = required ? options : [{ value: NONE, label: clearLabel }, ...options]

  function choose(next: string): void {
    if (next) onChange(next === NONE ? null : next)
  }

  return (
    <FieldFrame {...props}>
      <Select.Root value={String(chosen?.value ?? '')} onValueChange={choose} disabled={disabled}>
        <Select.Trigger {...control} aria-required={required} className={styles.trigger}>
          <span className={chosen ? 'truncate' : styles.placeholder}>{chosen?.label ?? placeholder}</span>
          <ChevronDownIcon className={styles.icon} />
        </Select.Trigger>
        <Select.Portal>
          <Select.Content
            position="popper"
            sideOffset={4}
            className={`${styles.popup} max-h-72 w-(--radix-select-trigger-width)`}
          >
            <Select.Viewport>
              {items.map((item) => (
                <Select.Item key={item.value} value={String(item.value)} className={styles.item}>
                  <Select.ItemText>{item.label}</Select.ItemText>
                  {item === chosen && <CheckIcon className={styles.icon} />}
                </Select.Item>
              ))}
            </Select.Viewport>
          </Select.Content>
        </Select.Portal>
      </Select.Root>
    </FieldFrame>
  )
}
