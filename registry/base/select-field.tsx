'use client'

import { Select } from '@base-ui/react/select'
import { CheckIcon, ChevronDownIcon } from 'lucide-react'
import { type ChoiceProps, FieldFrame, findOption, type PickerProps, useWidget } from './field'
import { styles } from './styles'

export function SelectField(props: ChoiceProps & PickerProps) {
  const { field, options, disabled, required = field.rules.required } = props
  const { placeholder = 'Choose…', clearLabel = 'None' } = props
  const { value, onChange, control } = useWidget(props)
  const chosen = findOption(options, value)
  const items = required ? options : [{ value: null, label: clearLabel }, ...options]
  return (
    <FieldFrame {...props}>
      <Select.Root<unknown> value={chosen?.value ?? null} onValueChange={onChange} disabled={disabled}>
        <Select.Trigger {...control} aria-required={required} className={styles.trigger}>
          <span className={chosen ? 'truncate' : styles.placeholder}>{chosen?.label ?? placeholder}</span>
          <ChevronDownIcon className={styles.icon} />
        </Select.Trigger>
        <Select.Portal>
          <Select.Positioner alignItemWithTrigger={false} sideOffset={4} className="z-50">
            <Select.Popup className={`${styles.popup} max-h-72 w-(--anchor-width)`}>
              {items.map((item) => (
                <Select.Item key={item.value} value={item.value} className={styles.item}>
                  <Select.ItemText>{item.label}</Select.ItemText>
                  {item === chosen && <CheckIcon className={styles.icon} />}
                </Select.Item>
              ))}
            </Select.Popup>
          </Select.Positioner>
        </Select.Portal>
      </Select.Root>
    </FieldFrame>
  )
}
