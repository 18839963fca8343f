import { type FieldHandle, type Readiness, type Rule, say, toValue } from '../../core/index.js'
import { type Entry, readEntry, type Ticket, writeEntry } from '../ticket.js'
import { deleteUpload } from './attempt.js'
import { Transfer } from './transfer.js'

/** What we use of a field. */
export interface UploadField extends FieldHandle {
  readonly rules: Partial<Rule>
  setError(message: string | undefined): void
}

/** Where a field's files go. */
export interface Target {
  field: UploadField
  multiple: boolean
  url: string
  pieceBytes: number
}

// Held by the form, not by a component: a file goes on while its step or its tab is off the page.
const queues = new WeakMap<object, Map<string, Queue>>()

export function queueOf(field: UploadField): Queue {
  const { form, key } = field['~handle']
  const ofForm = queues.get(form) ?? new Map<string, Queue>()
  const queue = ofForm.get(key) ?? new Queue(field, ofForm)
  queues.set(form, ofForm.set(key, queue))
  return queue
}

/** A field's value, which is text or kept files, as entries. */
export function entriesOf(value: unknown): Entry[] {
  return [toValue(value)].flat().map(readEntry)
}

/** The files chosen for one field on this page. Each one's ticket joins the field's value once it is stored. */
export class Queue {
  transfers: Transfer[] = []
  /** Whether the field takes several files, as last seen. */
  multiple = false
  /** The name of the file that was last removed, until another is chosen. */
  removed: string | undefined
  private version = 0
  private timesShown = 0
  private readonly listeners = new Set<() => void>()
  private readonly waiting: (() => void)[] = []
  private detach: (() => void)[] = []

  constructor(
    private field: UploadField,
    private readonly siblings: Map<string, Queue>,
  ) {}

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener)
    return () => this.listeners.delete(listener)
  }

  readonly snapshot = (): number => this.version

  /** `upload.hidden` is on the page, until the function that this gives is called. */
  show(): () => void {
    const { setShown } = this.field['~handle']
    setShown(++this.timesShown > 0)
    return () => setShown(--this.timesShown > 0)
  }

  add(files: File[], target: Target): void {
    const { field, multiple, url, pieceBytes } = target
    if (!files.length) return
    this.attach(target)
    this.removed = undefined
    // A new choice answers a refusal, and in a field of one file it replaces what is on its way.
    this.drop((transfer) => transfer.isRefused || (!multiple && !transfer.ticket))
    for (const file of files) {
      const transfer = new Transfer(file, {
        url,
        pieceBytes,
        rule: field.rules.item ?? field.rules,
        messages: field['~handle'].messages,
        checkRoom: (asking) => this.checkRoom(asking),
        onProgress: () => this.notify(),
        onStatus: (changed) => this.follow(changed, url),
      })
      this.transfers.push(transfer)
      transfer.start()
    }
  }

  cancel(transfer: Transfer): void {
    this.removed = transfer.file.name
    this.drop((other) => other === transfer)
    this.settle()
  }

  /** Takes a stored file out of the value. With no ticket, it only takes out what the server refused. */
  remove(ticket: Ticket | undefined, target: Target): void {
    this.attach(target)
    this.removed = ticket?.name
    this.write(
      this.tickets().filter(({ id }) => id !== ticket?.id),
      target.url,
    )
    this.settle()
  }

  /** Where a stored file stands among the others: those from before this page come first. */
  numberOf({ id }: Ticket): number {
    return this.transfers.find(({ ticket }) => ticket?.id === id)?.number ?? 0
  }

  private attach({ field, multiple }: Target): void {
    this.field = field
    this.multiple = multiple
    for (const undo of this.detach) undo()
    const { beforeSend, onReset } = field['~handle']
    this.detach = [
      beforeSend(() => (this.transfers.some(({ ticket }) => !ticket) ? this.beforeSend() : undefined)),
      onReset((cause, value) => {
        if (cause === 'record' && this.waiting.length) this.goOnAlone(value)
        // A file that was not stored in time for a submit was chosen since, and stays as text would.
        else this.reset(({ ticket }) => cause !== 'success' || ticket !== undefined)
      }),
    ]
  }

  private tickets(): Ticket[] {
    return entriesOf(this.field['~handle'].read()).flatMap(({ ticket }) => ticket ?? [])
  }

  private checkRoom(asking: Transfer): string | undefined {
    const { rules, '~handle': handle } = this.field
    const max = this.multiple ? Number(rules.max) : 1
    const active = this.transfers.filter((transfer) => transfer !== asking && transfer.isActive)
    const taken = active.length + (this.multiple ? this.tickets().length : 0)
    if (!(taken >= max)) return undefined
    return (this.multiple && rules.messages?.max) || say(handle.messages, 'tooMany', { max })
  }

  private follow({ ticket }: Transfer, url: string): void {
    if (ticket) {
      const tickets = this.multiple ? [...this.tickets(), ticket] : [ticket]
      tickets.sort((one, other) => this.numberOf(one) - this.numberOf(other))
      this.write(tickets, url)
    }
    this.settle()
  }

  private write(tickets: Ticket[], url: string): void {
    const gone = this.tickets().filter(({ id }) => !tickets.some((ticket) => ticket.id === id))
    const texts = tickets.map((ticket) => writeEntry({ ticket }))
    this.field['~handle'].write(this.multiple ? texts : (texts[0] ?? null))
    for (const { id, key } of gone) {
      this.drop(({ ticket }) => ticket?.id === id)
      // A kept file is the app's to remove. A duplicated row may still hold the same upload.
      const isHeld = [...this.siblings.values()].some((queue) => queue.tickets().some((ticket) => ticket.id === id))
      if (!key && !isHeld) deleteUpload(url.replace(/\/?$/, `/${id}`))
    }
  }

  private async beforeSend(): Promise<Readiness> {
    while (!this.error() && this.transfers.some(({ isActive }) => isActive)) {
      await new Promise<void>((resolve) => this.waiting.push(resolve))
    }
    const error = this.error()
    // Off the page a failed file has no button to remove it, so it stops one submit only.
    if (!this.listeners.size) this.drop(({ status }) => status === 'error')
    return { error, value: this.field['~handle'].read() }
  }

  private error(): string | undefined {
    return this.transfers.find(({ error }) => error)?.error
  }

  private reset(drops: (transfer: Transfer) => boolean): void {
    this.removed = undefined
    this.drop(drops)
    this.settle()
  }

  /** The form is for another record, which gets a new queue. This one finishes for the submit that waits for it. */
  private goOnAlone(value: unknown): void {
    const { rules, '~handle': handle } = this.field
    const read = (): unknown => value
    const write = (next: unknown): void => {
      value = next
    }
    for (const undo of this.detach) undo()
    this.siblings.delete(handle.key)
    this.field = { rules, setError() {}, '~handle': { ...handle, read, write, setArriving() {} } }
    this.notify()
  }

  private drop(matches: (transfer: Transfer) => boolean): void {
    for (const transfer of this.transfers.filter(matches)) transfer.dispose()
    this.transfers = this.transfers.filter((transfer) => !matches(transfer))
  }

  private settle(): void {
    this.field.setError(this.error())
    this.field['~handle'].setArriving(this.transfers.some(({ isActive }) => isActive))
    for (const resume of this.waiting.splice(0)) resume()
    this.notify()
  }

  private notify(): void {
    this.version++
    for (const listener of this.listeners) listener()
  }
}
