import Link from 'next/link'
import type { ReactNode } from 'react'
import { Reveal } from '../parts'
import { save } from './actions'
import { NoteForm } from './form'
import { findNote } from './notes'

/** `options` is JSON, for `useForm`. */
export default async function Page(props: {
  searchParams: Promise<{ id: string; options?: string }>
}): Promise<ReactNode> {
  const { id, options = '{}' } = await props.searchParams
  const note = findNote(id)
  return (
    <>
      <h1>Note {id}</h1>
      <Reveal label="Open">
        <NoteForm action={save.bind(null, id)} options={{ ...JSON.parse(options), defaultValue: { id, ...note } }} />
      </Reveal>
      <Link href={{ query: { id: `${id}-next`, options } }}>Next note</Link>
      <Link href="/done">Leave</Link>
      <pre data-testid="note">{JSON.stringify(note)}</pre>
    </>
  )
}
