export interface Note {
  title: string
  body: string
}

// A page and its action may be bundled apart.
const shared = globalThis as { notes?: Map<string, Note> }
shared.notes ??= new Map()
const { notes } = shared

export const findNote = (id: string): Note => notes.get(id) ?? { title: 'Title', body: 'Body' }
export const saveNote = (id: string, note: Note): unknown => notes.set(id, note)
