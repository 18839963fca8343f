'use client'
import { useForm } from 'react-hook-form'
import { save } from '../actions.js'
import { NAMES } from '../names.js'

export default function Page({ resolver }) {
  const { register, handleSubmit, formState } = useForm({ resolver })
  return (
    <form onSubmit={handleSubmit((data) => save(data))}>
      {NAMES.map((name) => (
        <p key={name}>
          <input type="text" {...register(name)} />
          {formState.errors[name]?.message}
        </p>
      ))}
    </form>
  )
}
