import { type Messages, type Rule, say } from '../../core/index.js'
import { sayRefusal } from '../refusal.js'
import type { Ticket } from '../ticket.js'
import { deleteUpload, type Sending } from './attempt.js'
import { precheck } from './precheck.js'
import { type Delay, send } from './send.js'

/**
 * Where a file stands. `waiting` goes on by itself when the connection returns.
 *
 * @example
 * const isBusy = (status: UploadStatus) => status === 'uploading' || status === 'waiting'
 */
export type UploadStatus = 'uploading' | 'waiting' | 'done' | 'error'

export interface TransferOptions {
  url: string
  pieceBytes: number
  rule: Partial<Rule>
  messages: Partial<Messages> | undefined
  /** Says why the field has no room for this file. */
  checkRoom(transfer: Transfer): string | undefined
  onProgress(): void
  onStatus(transfer: Transfer): void
}

let count = 0

/** One file that was chosen on this page, from its checks to its ticket. */
export class Transfer {
  /** Counts up in the order of choosing. */
  readonly number = ++count
  status: UploadStatus = 'uploading'
  error: string | undefined
  /** Whether the field's rules refused it, so that nothing was sent. */
  isRefused = false
  ticket: Ticket | undefined
  private readonly sending: Sending
  private running = new AbortController()
  private ending = Promise.resolve()
  private objectUrl: string | undefined

  constructor(
    readonly file: File,
    private readonly options: TransferOptions,
  ) {
    const endpoint = new URL(options.url, location.href).href
    this.sending = { file, endpoint, pieceBytes: options.pieceBytes, sent: 0, stored: 0 }
  }

  get sent(): number {
    return this.sending.sent
  }

  get isActive(): boolean {
    return this.status === 'uploading' || this.status === 'waiting'
  }

  get preview(): string | undefined {
    if (this.isRefused || !/^(?:image\/(?!svg)|video\/|audio\/)/.test(this.file.type)) return undefined
    this.objectUrl ??= URL.createObjectURL(this.file)
    return this.objectUrl
  }

  /** Starts, or goes on from where it failed. */
  start(): void {
    this.running.abort()
    this.running = new AbortController()
    const { signal } = this.running
    const noRoom = this.options.checkRoom(this)
    this.isRefused = noRoom !== undefined
    this.report(noRoom ? 'error' : 'uploading', noRoom)
    if (noRoom) return
    addEventListener('beforeunload', (event) => this.isActive && event.preventDefault(), { signal })
    // No later page can go on with it, since only this one holds the file.
    addEventListener('pagehide', (event) => event.persisted || this.dispose(), { signal })
    this.ending = this.ending.then(() => this.run(signal))
  }

  /** Stops, and deletes what was sent of an unfinished file. A finished one belongs to the field's value. */
  dispose(): void {
    const { sending } = this
    this.running.abort()
    if (this.objectUrl) URL.revokeObjectURL(this.objectUrl)
    if (this.ticket) return
    if (sending.url) deleteUpload(sending.url)
    else void this.ending.then(() => sending.url && deleteUpload(sending.url))
  }

  private async run(signal: AbortSignal): Promise<void> {
    const { file, sending } = this
    const { rule, messages } = this.options
    const refused = await precheck(file, rule, messages)
    if (signal.aborted) return
    this.isRefused = refused !== undefined
    if (refused) return this.report('error', refused)

    const failure = await send(sending, signal, (delay) => signal.aborted || this.follow(delay))
    if (signal.aborted) return
    const id = sending.url?.split('/').at(-1)
    if (!failure && id) {
      this.ticket = { id, name: file.name, type: file.type, size: file.size }
      this.running.abort()
      return this.report('done')
    }
    const refusal = failure?.refusal
    if (refusal?.key === 'uploadGone') Object.assign(sending, { url: undefined, sent: 0, stored: 0 })
    this.report('error', refusal ? sayRefusal(refusal, messages) : say(messages, 'server'))
  }

  private follow(delay: Delay | undefined): void {
    const status = delay === 'overdue' ? 'error' : (delay ?? 'uploading')
    if (status === this.status) this.options.onProgress()
    else this.report(status, status === 'error' ? say(this.options.messages, 'connection') : undefined)
  }

  private report(status: UploadStatus, error?: string): void {
    this.status = status
    this.error = error
    this.options.onStatus(this)
  }
}
