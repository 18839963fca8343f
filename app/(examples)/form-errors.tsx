import type { ReactNode } from 'react'

/** What is wrong with a form as a whole, such as a lost connection. */
export function FormErrors({ errors }: { errors: readonly string[] }): ReactNode {
  if (errors.length === 0) return null
  return (
    <div role="alert" className="alert">
      {errors.map((error) => (
        <p key={error}>{error}</p>
      ))}
    </div>
  )
}
