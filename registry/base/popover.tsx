'use client'

import { Popover as Primitive } from '@base-ui/react/popover'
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
      <Primitive.Trigger render={trigger} />
      <Primitive.Portal>
        <Primitive.Positioner align="start" sideOffset={4} className="z-50">
          {/* The calendar focuses a day itself. */}
          <Primitive.Popup initialFocus={false} aria-labelledby={labelledBy} className={styles.popup}>
            {children}
          </Primitive.Popup>
        </Primitive.Positioner>
      </Primitive.Portal>
    </Primitive.Root>
  )
}
