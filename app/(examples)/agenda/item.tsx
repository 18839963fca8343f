import { type ClipboardEvent, type DragEvent, type ReactNode, useRef, useState } from 'react'
import { FieldError, type Row } from 'withform/react'
import styles from './agenda.module.css'

interface Props {
  row: Row<{ topic: string; minutes: number }>
  index: number
  /** Gets this row's key when it is picked up, and nothing when it is let go. */
  onDrag(key: string | undefined): void
  /** Given while a row is being dragged. */
  onDrop: (() => void) | undefined
  onPaste(lines: string[]): void
}

export function Item({ row, index, onDrag, onDrop, onPaste }: Props): ReactNode {
  const { topic, minutes } = row.fields
  const number = index + 1
  const element = useRef<HTMLLIElement>(null)
  const [isTarget, setIsTarget] = useState(false)

  function pickUp({ dataTransfer }: DragEvent): void {
    dataTransfer.setData('application/x-agenda-item', row.key)
    if (element.current) dataTransfer.setDragImage(element.current, 20, 20)
    onDrag(row.key)
  }

  function hover(event: DragEvent): void {
    event.preventDefault()
    setIsTarget(true)
  }

  function drop(event: DragEvent): void {
    event.preventDefault()
    setIsTarget(false)
    onDrop?.()
  }

  function paste(event: ClipboardEvent): void {
    const text = event.clipboardData.getData('text/plain').trim()
    if (!/[\n\t]/.test(text)) return
    event.preventDefault()
    onPaste(text.split(/\s*\n\s*/))
  }

  return (
    <li
      ref={element}
      data-target={isTarget || undefined}
      onDragOver={onDrop && hover}
      onDragLeave={() => setIsTarget(false)}
      onDrop={onDrop && drop}
    >
      <span aria-hidden className={styles.handle} draggable onDragStart={pickUp} onDragEnd={() => onDrag(undefined)}>
        {number}
      </span>
      <div className={`field ${styles.topic}`}>
        <input {...topic.input()} aria-label={`Topic ${number}`} onPaste={paste} autoComplete="off" />
        <FieldError field={topic} className="error" />
      </div>
      <div className={`field ${styles.minutes}`}>
        <input {...minutes.input()} aria-label={`Minutes ${number}`} inputMode="numeric" />
        <FieldError field={minutes} className="error" />
      </div>
      <div className={styles.tools}>
        <button {...row.move(index - 1)} aria-label={`Move item ${number} up`}>
          ↑
        </button>
        <button {...row.move(index + 1)} aria-label={`Move item ${number} down`}>
          ↓
        </button>
        <button {...row.duplicate()} aria-label={`Copy item ${number}`}>
          Copy
        </button>
        <button {...row.remove()} aria-label={`Remove item ${number}`}>
          ×
        </button>
      </div>
    </li>
  )
}
