'use client'
import type { ReactNode } from 'react'
import { useAction } from 'withform/react'
import { FormErrors } from '../form-errors'
import { removeContact } from './actions'

/** It needs JavaScript. Without, a contact is deleted from its own page. */
export function DeleteButton({ id, name }: { id: number; name: string }): ReactNode {
  const { run, pending, formErrors } = useAction(removeContact)
  return (
    <>
      <button type="button" disabled={pending} onClick={() => run({ id })}>
        Delete <span className="visually-hidden">{name}</span>
      </button>
      <FormErrors errors={formErrors} />
    </>
  )
}
