import type { ButtonHTMLAttributes } from 'react'
import { INTENT_FIELD, type RowIntent } from '../../core/index.js'
import { sayRefusal } from '../refusal.js'
import type { Entry, RefusedFile, Ticket } from '../ticket.js'
import type { Queue, Target } from './queue.js'
import type { Transfer, UploadStatus } from './transfer.js'

/**
 * One file of an upload field: stored, on its way, or failed.
 *
 * @example
 * const percentOf = ({ sent, size }: UploadFile) => Math.round((100 * sent) / (size || 1))
 */
export interface UploadFile {
  /** For React. It stays the same while the file is on the page. */
  key: string
  /** Once it is stored. */
  id: string | undefined
  /** Whether it came from the `defaultValue`, as a file that was kept before. */
  kept: boolean
  /** As the browser gave it. */
  name: string
  /** As the browser gave it, or as the server found it. */
  type: string
  /** In bytes. */
  size: number
  /** How many of its bytes have left. */
  sent: number
  /** `waiting` goes on by itself when the connection returns. */
  status: UploadStatus
  /** Why it failed, in the form's language. */
  error: string | undefined
  /** An address for an image, a video or a sound that was chosen on this page. */
  preview: string | undefined
  /** Cancels it, or takes it out of the field. */
  remove(): void
  /** Whether it failed on its way, so that `retry` may help. */
  canRetry: boolean
  /** Goes on with a file that failed. */
  retry(): void
  /** Props for a button that removes it, without JavaScript too. */
  removeButton(): ButtonHTMLAttributes<HTMLButtonElement>
}

export interface Listing {
  queue: Queue
  target(): Target
  /** The field's name. */
  name: string
  focusInput(): void
}

type Details = Omit<UploadFile, 'removeButton'> & { number: number; index?: number }

/** The field's value and what is on its way to it, in the order of choosing. */
export function listFiles(entries: Entry[], listing: Listing): UploadFile[] {
  const { transfers, multiple } = listing.queue
  const unfinished = transfers.filter(({ ticket }) => !ticket)
  // The value stays until its replacement is stored, but is not shown beside it.
  const isReplaced = !multiple && unfinished.some(({ isActive }) => isActive)
  const shown = isReplaced ? [] : entries
  const tickets = shown.flatMap(({ ticket }) => ticket ?? [])
  const files: Details[] = [
    ...tickets.map((ticket, index) => ({ ...ofTicket(ticket, listing), index })),
    ...shown.flatMap(({ refused }) => refused ?? []).map((refused, index) => ofRefused(refused, index, listing)),
    ...unfinished.map((transfer) => ofTransfer(transfer, listing)),
  ]
  // A file that is not stored is not posted again, so without JavaScript its button has only to post the form.
  return files
    .sort((one, other) => one.number - other.number)
    .map(({ number: _, index = tickets.length, ...file }) => ({
      ...file,
      removeButton: () => removeButton(file, index, listing),
    }))
}

function ofTransfer(transfer: Transfer, { queue }: Listing): Details {
  const { number, file, sent, status, error, preview } = transfer
  const { name, type, size } = file
  return {
    ...BLANK,
    ...{ number, key: `chosen-${number}`, name, type, size, sent, status, error, preview },
    canRetry: status === 'error' && !transfer.isRefused,
    remove: () => queue.cancel(transfer),
    retry: () => void (transfer.status === 'error' && transfer.start()),
  }
}

function ofTicket(ticket: Ticket, listing: Listing): Details {
  const { id, name, type, size } = ticket
  const transfer = listing.queue.transfers.find((chosen) => chosen.ticket?.id === id)
  const stored = { ...BLANK, key: id, name, type, size }
  return {
    ...(transfer ? ofTransfer(transfer, listing) : stored),
    id,
    kept: ticket.key !== undefined,
    sent: size,
    remove: () => listing.queue.remove(ticket, listing.target()),
  }
}

function ofRefused({ name, refusal }: RefusedFile, index: number, { queue, target }: Listing): Details {
  const error = sayRefusal(refusal, target().field['~handle'].messages)
  return {
    ...BLANK,
    key: `refused-${index}`,
    name,
    status: 'error',
    error,
    remove: () => queue.remove(undefined, target()),
  }
}

const BLANK = {
  number: 0,
  id: undefined,
  kept: false,
  canRetry: false,
  type: '',
  size: 0,
  sent: 0,
  status: 'done',
  error: undefined,
  preview: undefined,
  retry() {},
} as const

function removeButton(
  file: Pick<UploadFile, 'remove'>,
  index: number,
  { name: list, focusInput }: Listing,
): ButtonHTMLAttributes<HTMLButtonElement> {
  const intent: RowIntent = { type: 'remove', list, index }
  return {
    type: 'submit',
    name: INTENT_FIELD,
    value: JSON.stringify(intent),
    formNoValidate: true,
    onClick(event) {
      event.preventDefault()
      file.remove()
      // The button is about to leave the page, and would take the focus with it.
      focusInput()
    },
  }
}
