'use client'

import { RadioGroup } from 'radix-ui'
import { type ChoiceProps, FieldFrame, labelId, useWidget } from './field'
import { styles } from './styles'

export function RadioGroupField(props: ChoiceProps) {
  const { field, options, disabled } = props
  const { value, onChange, control } = useWidget(props)
  return (
    <FieldFrame {...props}>
      <RadioGroup.Root
        {...control}
        aria-labelledby={labelId(field)}
        value={String(value ?? '')}
        onValueChange={onChange}
        disabled={disabled}
        className="grid gap-2"
      >
        {options.map((option) => (
          <label key={option.value} className={styles.choice}>
            <RadioGroup.Item value={String(option.value)} className={styles.radio}>
              <RadioGroup.Indicator className={styles.dot} />
            </RadioGroup.Item>
            {option.label}
          </label>
        ))}
      </RadioGroup.Root>
    </FieldFrame>
  )
}
