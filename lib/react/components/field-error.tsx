import { type ComponentProps, Fragment, type ReactNode } from 'react'
import type { FieldBase } from '../fields/field-types.js'

/**
 * The props of `FieldError`: `field`, and any that a `<span>` takes.
 *
 * @example
 * const RedError = (props: FieldErrorProps) => <FieldError className="red" {...props} />
 */
export interface FieldErrorProps extends Omit<ComponentProps<'span'>, 'children'> {
  /** The field whose errors it shows. */
  field: Pick<FieldBase, 'errors' | 'errorProps'>
}

/**
 * A field's errors in an unstyled `<span>`, which its input names as its description. Nothing while there are none.
 *
 * @example
 * <FieldError field={fields.email} className="error" />
 */
export function FieldError({ field, ...props }: FieldErrorProps): ReactNode {
  const { errors } = field
  if (!errors.length) return null
  // A page translator replaces text nodes, and React then fails to remove them, so each message has an element:
  // https://github.com/facebook/react/issues/11538
  return (
    <span {...props} {...field.errorProps()}>
      {errors.map((error, index) => (
        <Fragment key={error}>
          {index > 0 && <br />}
          <span>{index > 0 ? ` ${error}` : error}</span>
        </Fragment>
      ))}
    </span>
  )
}
