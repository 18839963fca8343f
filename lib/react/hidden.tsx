import { type CSSProperties, createContext, type ReactNode, useContext } from 'react'
import { PAGE_FIELD } from '../core/index.js'
import type { OwnField } from './field.js'
import type { FormHandle } from './form-handle.js'

/** A form as the library's own components see it. */
export interface OwnForm extends FormHandle {
  readonly '~root': OwnField
  /** Spells the hook's hidden field from what has been drawn so far. A GET form has none. */
  readonly '~page': ((partial: boolean) => string) | undefined
  readonly '~title': (count: number) => string
}

export const FormContext = createContext<OwnForm | undefined>(undefined)

const OFF_SCREEN: CSSProperties = {
  position: 'absolute',
  width: 1,
  height: 1,
  margin: -1,
  overflow: 'hidden',
  clipPath: 'inset(50%)',
  whiteSpace: 'nowrap',
}

/** The content of `form.hidden`. */
export function Hidden(props: {
  page: OwnForm['~page']
  announcement: string | undefined
  children?: ReactNode
}): ReactNode {
  const isInForm = useContext(FormContext)?.['~page'] === props.page
  return (
    <>
      {/* Enter presses the first submit button, which would otherwise be "add row" or "back". */}
      <input type="submit" hidden style={{ display: 'none' }} />
      {!isInForm && <PageField page={props.page} partial />}
      {props.children}
      <span aria-live="polite" style={OFF_SCREEN}>
        {props.announcement}
      </span>
    </>
  )
}

/** The hook's field for a POST without JavaScript. `<Form>` puts it last, by when all of the form has been drawn. */
export function PageField({ page, partial = false }: { page: OwnForm['~page']; partial?: boolean }): ReactNode {
  if (!page) return null
  // Once hydrated, the hook makes this anew for each submit.
  const value = typeof document === 'undefined' ? page(partial) : undefined
  return <input type="hidden" name={PAGE_FIELD} defaultValue={value} suppressHydrationWarning />
}
