'use client'

import { Switch } from 'radix-ui'
import { FieldFrame, type FieldProps, isTicked, useWidget } from './field'
import { styles } from './styles'

export function SwitchField(props: FieldProps) {
  const { value, onChange, control } = useWidget(props)
  return (
    <FieldFrame {...props} inline>
      <Switch.Root
        {...control}
        checked={isTicked(value)}
        onCheckedChange={onChange}
        disabled={props.disabled}
        className={styles.switch}
      >
        <Switch.Thumb className={styles.thumb} />
      </Switch.Root>
    </FieldFrame>
  )
}
