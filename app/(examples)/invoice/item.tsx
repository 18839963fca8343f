import type { ReactNode } from 'react'
import { FieldError, type Row } from 'withform/react'
import styles from './invoice.module.css'

interface Props {
  row: Row<{ description: string; quantity: number; price: number; notes: string[] }>
  index: number
  last: boolean
}

export function Item({ row, index, last }: Props): ReactNode {
  const { description, quantity, price, notes } = row.fields
  return (
    <fieldset className={styles.item}>
      <legend>Item {index + 1}</legend>
      <div className="field">
        <label {...description.label()}>Description</label>
        <input {...description.input()} />
        <FieldError field={description} className="error" />
      </div>
      <div className="field">
        <label {...quantity.label()}>Quantity</label>
        <input {...quantity.input()} inputMode="numeric" />
        <FieldError field={quantity} className="error" />
      </div>
      <div className="field">
        <label {...price.label()}>Price in €</label>
        <input {...price.input()} inputMode="decimal" />
        <FieldError field={price} className="error" />
      </div>
      {notes.rows.map((note, place) => (
        <div key={note.key} className={styles.note}>
          <label {...note.label()}>Note {place + 1}</label>
          <input {...note.input()} />
          <button {...note.remove()} aria-label={`Remove note ${place + 1}`}>
            ×
          </button>
          <FieldError field={note} className="error" />
        </div>
      ))}
      <div className={styles.tools}>
        <button {...notes.add()}>Add note</button>
        <button {...row.move(index - 1)} disabled={index === 0} aria-label="Move up">
          ↑
        </button>
        <button {...row.move(index + 1)} disabled={last} aria-label="Move down">
          ↓
        </button>
        <button {...row.remove()}>Remove item</button>
        <FieldError field={notes} className="error" />
      </div>
    </fieldset>
  )
}
