import { type ReactNode, useInsertionEffect } from 'react'
import { type Messages, moveOffScreen, say } from '../../core/index.js'
import { type Entry, writeEntry } from '../ticket.js'
import type { Queue } from './queue.js'
import type { Transfer } from './transfer.js'

interface Props {
  name: string
  entries: Entry[]
  queue: Queue
  messages: Partial<Messages> | undefined
}

/** The content of `upload.hidden`: the tickets, for a POST without JavaScript, and what a screen reader is told. */
export function Hidden({ name, entries, queue, messages }: Props): ReactNode {
  // An insertion effect outlasts a hidden `<Activity>`, as the inputs in it do.
  useInsertionEffect(() => queue.show(), [queue])
  const tickets = entries.flatMap(({ ticket }) => ticket ?? [])
  return (
    <>
      {tickets.map((ticket) => (
        <input key={ticket.id} type="hidden" name={name} value={writeEntry({ ticket })} />
      ))}
      <span aria-live="polite" hidden ref={moveOffScreen}>
        {queue.transfers.map((transfer) => {
          const news = newsOf(transfer, messages)
          return <span key={`${transfer.number} ${news}`}>{`${news} `}</span>
        })}
        {queue.removed && <span key={queue.removed}>{say(messages, 'announceRemoved', { name: queue.removed })}</span>}
      </span>
    </>
  )
}

function newsOf({ file: { name, size }, status, error, sent }: Transfer, messages: Props['messages']): string {
  if (status === 'error') return `${name}: ${error}`
  if (status !== 'uploading') return say(messages, status === 'done' ? 'announceUploaded' : 'announceWaiting', { name })
  // In quarters, or it would talk over everything else.
  const percent = Math.min(75, 25 * Math.floor((4 * sent) / (size || 1)))
  return say(messages, 'announceUploading', { name, percent })
}
