'use client'
import { save } from '../actions.js'
import { NAMES } from '../names.js'

export default function Page() {
  return (
    <form action={save}>
      {NAMES.map((name) => (
        <input key={name} type="text" name={name} />
      ))}
    </form>
  )
}
