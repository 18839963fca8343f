'use client'

import { Checkbox } from '@base-ui/react/checkbox'
import { CheckIcon } from 'lucide-react'
import { FieldFrame, type FieldProps, isTicked, useWidget } from './field'
import { styles } from './styles'

export function CheckboxField(props: FieldProps) {
  const { value, onChange, control } = useWidget(props)
  return (
    <FieldFrame {...props} inline>
      <Checkbox.Root
        {...control}
        nativeButton
        render={<button type="button" />}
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
