import { type ReactNode, useContext, useSyncExternalStore } from 'react'
import { moveOffScreen, PAGE_FIELD } from '../../core/index.js'
import { isPending } from '../state/state.js'
import type { Store } from '../store.js'
import { FormContext, type OwnForm } from './context.js'

interface HiddenProps {
  page: OwnForm['~page']
  store: Store
  announcement: string | undefined
  children?: ReactNode
}

/** The content of `form.hidden`. */
export function Hidden({ page, store, announcement, children }: HiddenProps): ReactNode {
  const isInForm = useContext(FormContext)?.['~page'] === page
  // Nothing is announced while a submit is pending, so that the same outcome twice is heard twice.
  const readPending = (): boolean => isPending(store.state)
  const isSilent = useSyncExternalStore(store.subscribe, readPending, readPending)
  return (
    <>
      {/* Enter presses the first submit button, which would otherwise be "add row" or "back". */}
      <span hidden>
        <input type="submit" hidden />
      </span>
      {!isInForm && <PageField page={page} partial />}
      {children}
      <span aria-live="polite" hidden ref={moveOffScreen}>
        {!isSilent && announcement}
      </span>
    </>
  )
}

/** The hook's field for a POST without JavaScript. `<Form>` puts it last, by when all of the form has been rendered. */
export function PageField({ page, partial = false }: { page: OwnForm['~page']; partial?: boolean }): ReactNode {
  if (!page) return null
  // Once hydrated, the hook makes this anew for each submit.
  const value = typeof window === 'undefined' ? page(partial) : undefined
  return <input type="hidden" name={PAGE_FIELD} defaultValue={value} suppressHydrationWarning />
}
