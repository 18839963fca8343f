import 'react-day-picker/style.css'
import { type ReactNode, useState } from 'react'
import { DayPicker } from 'react-day-picker'
import { type Field, FieldError, useController } from 'withform/react'

// A button's name should hold its text, and the picker's own says "1st" for 1.
const dayName = new Intl.DateTimeFormat('en-US', { dateStyle: 'full', timeZone: 'UTC' })

/** A day is midnight in UTC, as a date input would send it, so it is the same day in every time zone. */
export function DatePicker({ field, label, today }: { field: Field<Date>; label: string; today: Date }): ReactNode {
  const { value, onChange, onBlur, ref, props } = useController(field)
  // The calendar shows the month of the chosen day, until the person leafs away from that.
  const [leafed, setLeafed] = useState<{ from: typeof value; month: Date }>()
  const month = leafed && leafed.from === value ? leafed.month : (value ?? today)
  return (
    <fieldset {...props} ref={ref} onBlur={onBlur} className="field">
      <legend>{label}</legend>
      <DayPicker
        mode="single"
        required
        timeZone="UTC"
        today={today}
        labels={{ labelDayButton: (day) => dayName.format(day) }}
        selected={value ?? undefined}
        onSelect={(day) => onChange(new Date(day.getTime()))}
        month={month}
        onMonthChange={(next) => setLeafed({ from: value, month: next })}
      />
      <FieldError field={field} className="error" />
    </fieldset>
  )
}
