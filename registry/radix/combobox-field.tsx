'use client'

import { Command } from 'cmdk'
import { CheckIcon, ChevronsUpDownIcon } from 'lucide-react'
import { useState } from 'react'
import { type ChoiceProps, FieldFrame, findOption, labelId, type Option, type PickerProps, useWidget } from './field'
import { Popover } from './popover'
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
  const [open, setOpen] = useState(false)
  const chosen = findOption(options, value)

  function choose(option?: Option): void {
    onChange(option?.value ?? null)
    setOpen(false)
  }

  const trigger = (
    <button
      {...control}
      type="button"
      role="combobox"
      aria-expanded={open}
      aria-required={required}
      disabled={disabled}
      className={styles.trigger}
    >
      <span className={chosen ? 'truncate' : styles.placeholder}>{chosen?.label ?? placeholder}</span>
      <ChevronsUpDownIcon className={styles.icon} />
    </button>
  )

  return (
    <FieldFrame {...props}>
      <Popover trigger={trigger} labelledBy={labelId(field)} open={open} onOpenChange={setOpen}>
        <Command label={searchLabel} filter={matchLabel} className="w-[calc(var(--radix-popover-trigger-width)-10px)]">
          <Command.Input placeholder={searchLabel} className={styles.search} />
          <Command.List className="max-h-72 overflow-y-auto">
            <Command.Empty className={styles.empty}>{emptyText}</Command.Empty>
            {!required && (
              <Command.Item onSelect={() => choose()} className={styles.item}>
                {clearLabel}
              </Command.Item>
            )}
            {options.map((option) => (
              <Command.Item
                key={option.value}
                value={String(option.value)}
                keywords={[option.label]}
                onSelect={() => choose(option)}
                className={styles.item}
              >
                <span>{option.label}</span>
                {option === chosen && <CheckIcon className={styles.icon} />}
              </Command.Item>
            ))}
          </Command.List>
        </Command>
      </Popover>
    </FieldFrame>
  )
}

// By default cmdk searches the values too, which may be ids that nobody sees.
function matchLabel(_value: string, search: string, [label = '']: string[] = []): number {
  return Number(label.toLowerCase().includes(search.trim().toLowerCase()))
}
