'use client'

import { Combobox } from '@base-ui/react/combobox'
import { CheckIcon, ChevronsUpDownIcon } from 'lucide-react'
import { type ChoiceProps, FieldFrame, findOption, labelId, type Option, type PickerProps, useWidget } from './field'
import { styles } from './styles'

interface ComboboxFieldProps extends ChoiceProps, PickerProps {
  searchLabel?: string
  /** What the list says when no option fits the search. */
  emptyText?: string
}

export function ComboboxField(props: ComboboxFieldProps) {
  const { field, options, disabled, required = field.rules.required } = props
  const { placeholder = 'Choose…', clearLabel = 'None', searchLabel = 'Search', emptyText = 'Nothing found' } = props
  const { value, onChange, control } = useWidget(props)
  const chosen = findOption(options, value)
  const items = required ? options : [{ value: '', label: clearLabel }, ...options]
  return (
    <FieldFrame {...props}>
      <Combobox.Root
        items={items}
        value={chosen ?? null}
        onValueChange={(option) => onChange(option?.value ?? null)}
        isItemEqualToValue={(item, other) => item.value === other.value}
        disabled={disabled}
        autoHighlight
      >
        <Combobox.Trigger {...control} aria-required={required} className={styles.trigger}>
          <span className={chosen ? 'truncate' : styles.placeholder}>{chosen?.label ?? placeholder}</span>
          <ChevronsUpDownIcon className={styles.icon} />
        </Combobox.Trigger>
        <Combobox.Portal>
          <Combobox.Positioner sideOffset={4} className="z-50">
            <Combobox.Popup aria-labelledby={labelId(field)} className={`${styles.popup} w-(--anchor-width)`}>
              <Combobox.Input aria-label={searchLabel} placeholder={searchLabel} className={styles.search} />
              <Combobox.Empty>
                <p className={styles.empty}>{emptyText}</p>
              </Combobox.Empty>
              <Combobox.List className="max-h-72 overflow-y-auto">
                {(item: Option) => (
                  <Combobox.Item key={item.value} value={item} className={styles.item}>
                    <span>{item.label}</span>
                    {item === chosen && <CheckIcon className={styles.icon} />}
                  </Combobox.Item>
                )}
              </Combobox.List>
            </Combobox.Popup>
          </Combobox.Positioner>
        </Combobox.Portal>
      </Combobox.Root>
    </FieldFrame>
  )
}
