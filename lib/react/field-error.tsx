import type { ComponentProps, ReactNode } from 'react'
import type { FieldBase } from './field-types.js'

/**
 * The props of `FieldError`: `field`, and any that a `<span>` takes.
 *
 * @example
 * const RedError = (props: FieldErrorProps) => <FieldError className="red" {...props} />
 */
export interface FieldErrorProps extends Omit<ComponentProps<'span'>, 'children'> {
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
  return (
    <span {...props} {...field.errorProps()}>
      {errors.flatMap((error, index) => (index ? [' ', <br key={error} />, error] : error))}
    </span>
  )
}
