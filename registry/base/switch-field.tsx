'use client'

import { Switch } from '@base-ui/react/switch'
import { FieldFrame, type FieldProps, isTicked, useWidget } from './field'
import { styles } from './styles'

export function SwitchField(props: FieldProps) {
  const { value, onChange, control } = useWidget(props)
  return (
    <FieldFrame {...props} inline>
      <Switch.Root
        {...control}
        nativeButton
        render={<button type="button" />}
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
