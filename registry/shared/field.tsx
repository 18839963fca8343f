'use client'

import type { FocusEvent, ReactNode } from 'react'
import { type Field, FieldError, useController } from 'withform/react'
import { styles } from './styles'

/** What every field takes. */
export interface FieldProps {
  /** A field of one value, from `useForm`. */
  field: Field
  label: ReactNode
  description?: ReactNode
  disabled?: boolean
}

export interface Option {
  value: string | number
  label: string
}

export interface ChoiceProps extends FieldProps {
  options: readonly Option[]
}

/** What a field takes whose value is picked in a popup. */
export interface PickerProps extends FieldProps {
  placeholder?: string
  /** A required field cannot be cleared. By default, the form's `rules` tell. */
  required?: boolean
  /** The text of the choice that clears it. */
  clearLabel?: string
}

interface FrameProps extends FieldProps {
  /** Puts the label after the control, as for a checkbox. */
  inline?: boolean
  children: ReactNode
}

/** The label, the description and the errors around a control. */
export function FieldFrame({ field, label, description, inline, children }: FrameProps) {
  return (
    <div data-slot="field" className="relative grid gap-2">
      <div className={inline ? 'flex items-center gap-2' : 'grid gap-2'}>
        {inline && children}
        <label {...field.label()} id={labelId(field)} className={styles.label}>
          {label}
        </label>
        {!inline && children}
      </div>
      {description && (
        <p id={`${field.id}-description`} className="text-muted-foreground text-sm">
          {description}
        </p>
      )}
      <FieldError field={field} className="text-destructive text-sm" />
    </div>
  )
}

export function labelId(field: Field): string {
  return `${field.id}-label`
}

/** The ids of the description and the errors, for a control's `aria-describedby`. */
export function describedBy({ field, description }: FieldProps): string | undefined {
  const ids = [description && `${field.id}-description`, field.error && field.errorProps().id]
  return ids.filter(Boolean).join(' ') || undefined
}

/** The value of a control that is no native input, and the props for its focusable element. */
export function useWidget(frame: FieldProps) {
  const { value, onChange, onBlur, ref, props } = useController<unknown>(frame.field)

  // Focus that moves into the control's popup, or to its next radio, has not left the field.
  function onLeave({ currentTarget, relatedTarget }: FocusEvent): void {
    if (currentTarget.ariaExpanded !== 'true' && !currentTarget.contains(relatedTarget)) onBlur()
  }

  return { value, onChange, control: { ...props, ref, onBlur: onLeave, 'aria-describedby': describedBy(frame) } }
}

/** The option that has this value, as a number or as text. */
export function findOption(options: readonly Option[], value: unknown): Option | undefined {
  return options.find((option) => String(option.value) === String(value ?? ''))
}

/** Whether a box is ticked. A value that came back from the server may be text. */
export function isTicked(value: unknown): boolean {
  return String(value) === 'true'
}
