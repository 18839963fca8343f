'use client'

import { CheckIcon } from 'lucide-react'
import { Checkbox } from 'radix-ui'
import { FieldFrame, type FieldProps, isTicked, useWidget } from './field'
import { styles } from './styles'

export function CheckboxField(props: FieldProps) {
  const { value, onChange, control } = useWidget(props)
  return (
    <FieldFrame {...props} inline>
      <Checkbox.Root
        {...control}
        checked={isTicked(value)}
        onCheckedChange={onChange}
        disabled={props.disabled}
        className={styles.checkbox}
      >
        <Checkbox.Indicator>
          <CheckIcon className="size-3.5" />
        </Checkbox.Indicator>
      </Checkbox.Root>
    </FieldFrame>
  )
}
