'use client'

import { CalendarIcon } from 'lucide-react'
import { useState } from 'react'
import { DayPicker, type DayPickerLocale } from 'react-day-picker'
import { FieldFrame, labelId, type PickerProps, useWidget } from './field'
import { Popover } from './popover'
import { styles } from './styles'

interface DateFieldProps extends PickerProps {
  /** From `react-day-picker/locale`. */
  locale?: DayPickerLocale
}

export function DateField(props: DateFieldProps) {
  const { field, disabled, locale, required = field.rules.required } = props
  const { placeholder = 'Pick a date', clearLabel = 'Clear' } = props
  const { value, onChange, control } = useWidget(props)
  const [open, setOpen] = useState(false)
  const day = toLocalDay(value)

  function choose(chosen: Date | null): void {
    onChange(chosen && toUtcDay(chosen))
    setOpen(false)
  }

  const trigger = (
    <button
      {...control}
      type="button"
      role="combobox"
      aria-expanded={open}
      disabled={disabled}
      className={styles.trigger}
    >
      <span className={day ? undefined : styles.placeholder}>
        {day?.toLocaleDateString(locale?.code ?? 'en-US', { dateStyle: 'long' }) ?? placeholder}
      </span>
      <CalendarIcon className={styles.icon} />
    </button>
  )

  return (
    <FieldFrame {...props}>
      <Popover trigger={trigger} labelledBy={labelId(field)} open={open} onOpenChange={setOpen}>
        <DayPicker
          mode="single"
          required
          autoFocus
          locale={locale}
          selected={day}
          defaultMonth={day}
          onSelect={choose}
          classNames={calendar}
        />
        {day && !required && (
          <button type="button" onClick={() => choose(null)} className="w-full rounded-sm py-1.5 hover:bg-accent">
            {clearLabel}
          </button>
        )}
      </Popover>
    </FieldFrame>
  )
}

// The calendar has a day as local midnight, and the form as midnight UTC or as ISO text. Taken for each other, they
// are a day apart in one half of the world.

function toLocalDay(value: unknown): Date | undefined {
  const day = new Date(value instanceof Date ? value : String(value).slice(0, 10))
  return Number.isNaN(day.getTime()) ? undefined : new Date(day.getUTCFullYear(), day.getUTCMonth(), day.getUTCDate())
}

function toUtcDay(day: Date): Date {
  return new Date(Date.UTC(day.getFullYear(), day.getMonth(), day.getDate()))
}

const cell = 'grid size-8 place-content-center rounded-md outline-ring hover:bg-ring/20'

const calendar = {
  root: 'relative p-2',
  nav: 'absolute inset-x-2 flex justify-between',
  button_previous: cell,
  button_next: cell,
  chevron: 'size-4 fill-current',
  month_caption: 'grid h-8 place-content-center font-medium',
  weekday: 'h-8 font-normal text-muted-foreground text-xs',
  day: 'rounded-md p-0',
  day_button: cell,
  today: 'not-aria-selected:bg-accent',
  selected: 'bg-primary text-primary-foreground',
}
