'use client'

import { Radio } from '@base-ui/react/radio'
import { RadioGroup } from '@base-ui/react/radio-group'
import { type ChoiceProps, FieldFrame, labelId, useWidget } from './field'
import { styles } from './styles'

export function RadioGroupField(props: ChoiceProps) {
  const { field, options, disabled } = props
  const { value, onChange, control } = useWidget(props)
  return (
    <FieldFrame {...props}>
      <RadioGroup
        {...control}
        aria-labelledby={labelId(field)}
        value={String(value ?? '')}
        onValueChange={onChange}
        disabled={disabled}
        className="grid gap-2"
      >
        {options.map((option) => (
          <label key={option.value} className={styles.choice}>
            <Radio.Root value={String(option.value)} className={styles.radio}>
              <Radio.Indicator className={styles.dot} />
            </Radio.Root>
            {option.label}
          </label>
        ))}
      </RadioGroup>
    </FieldFrame>
  )
}
