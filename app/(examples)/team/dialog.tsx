import { type ComponentProps, type ReactNode, useLayoutEffect, useRef, useState } from 'react'

/** A modal `<dialog>`. One that is open in the server's HTML stands in the page, since only a script makes it modal. */
export function Dialog({ open, ...props }: ComponentProps<'dialog'>): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null)
  const [startsOpen] = useState(open)
  useLayoutEffect(() => {
    if (!open) dialog.current?.close()
    else if (!dialog.current?.open) dialog.current?.showModal()
  }, [open])
  return <dialog {...props} ref={dialog} open={startsOpen} />
}
