'use client'

import { Popover as Primitive } from 'radix-ui'
import type { ReactElement, ReactNode } from 'react'
import { styles } from './styles'

interface PopoverProps {
  trigger: ReactElement
  labelledBy: string
  open: boolean
  onOpenChange(open: boolean): void
  children: ReactNode
}

export function Popover({ trigger, labelledBy, children, ...state }: PopoverProps) {
  return (
    <Primitive.Root {...state}>
      <Primitive.Trigger asChild>{trigger}</Primitive.Trigger>
      <Primitive.Portal>
        <Primitive.Content align="start" sideOffset={4} aria-labelledby={labelledBy} className={styles.popup}>
          {children}
        </Primitive.Content>
      </Primitive.Portal>
    </Primitive.Root>
  )
}
