import type { Messages } from './messages.js'

/** What a field offers to the library's own hooks outside `lib/react`. */
export interface FieldHandle {
  readonly '~handle': {
    /** One object for each form, to key a `WeakMap` on. */
    form: object
    /** The field's name with row keys in place of indexes, so it stays when rows move. */
    key: string
    messages: Partial<Messages> | undefined
    /** The value now. */
    read(): unknown
    /** Sets the value. Unlike `field.set`, it does not bring back a field that has left the page. */
    write(value: unknown): void
    /** Says whether the field is on the page, for a hook that may stay while its elements come and go. */
    setShown(isShown: boolean): void
    /** Makes a submit wait. Gives the function that undoes this. */
    beforeSend(wait: () => Promise<Readiness> | undefined): () => void
    /** Says whether a value is on its way, as a file is. That makes the form dirty. */
    setArriving(isArriving: boolean): void
    /** Tells when the field is emptied, and what it held. `reset` is also the removal of its row. Gives the function that undoes this. */
    onReset(listener: (cause: 'reset' | 'success' | 'record', value: unknown) => void): () => void
  }
}

/** How a field's wait has ended. */
export interface Readiness {
  /** Stops the submit. */
  error: string | undefined
  /** What to send, if the form has left meanwhile. */
  value: unknown
}
