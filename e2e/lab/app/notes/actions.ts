'use server'
import { revalidatePath } from 'next/cache'
import { withForm } from 'withform'
import { z } from 'zod'
import { findNote, saveNote } from './notes'

export const save = withForm(
  z.object({ title: z.string().trim().min(1), body: z.string().trim() }),
  async (note, { args: [id] }) => {
    if (note.title === 'hang') await new Promise(() => {})
    saveNote(id, note)
    revalidatePath('/notes')
  },
  { args: [z.string()], current: ({ args: [id] }) => findNote(id) },
)
