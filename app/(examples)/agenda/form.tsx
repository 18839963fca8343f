'use client'
import { type ReactNode, useState } from 'react'
import { type Field, FieldError, Form, useForm, useValues } from 'withform/react'
import { FormErrors } from '../form-errors'
import { Received } from '../received'
import { saveAgenda } from './actions'
import styles from './agenda.module.css'
import { Item } from './item'

const ITEMS = [
  { topic: 'Welcome', minutes: 5 },
  { topic: 'Last quarter’s numbers', minutes: 20 },
  { topic: 'Questions', minutes: 10 },
]

export function AgendaForm(): ReactNode {
  const { form, fields } = useForm(saveAgenda, { defaultValue: { items: ITEMS }, resetOnSuccess: false })
  const [draggedKey, setDraggedKey] = useState<string>()
  const { items } = fields
  const dragged = items.rows.find(({ key }) => key === draggedKey)

  // Pasted lines become rows: the first in place of this one, and the others after it.
  function paste(index: number, lines: string[]): void {
    const [first, ...others] = lines.map(itemOf)
    items.rows[index]?.set(first)
    for (const [offset, item] of others.entries()) form.press(items.add(item, { at: index + 1 + offset }))
  }

  return (
    <Form form={form} className={`stack ${styles.agenda}`}>
      <header>
        <h1>Agenda</h1>
        <Total items={items} />
      </header>
      <p className="hint">Drag an item by its number. Paste several lines, or two columns of a sheet, into a topic.</p>
      <FormErrors errors={form.errors} />
      <ol>
        {items.rows.map((row, index) => (
          <Item
            key={row.key}
            row={row}
            index={index}
            onDrag={setDraggedKey}
            onDrop={dragged && (() => form.press(dragged.move(index)))}
            onPaste={(lines) => paste(index, lines)}
          />
        ))}
      </ol>
      <FieldError field={items} className="error" />
      <div className="buttons">
        <button type="submit" disabled={form.pending}>
          Save agenda
        </button>
        <button {...items.add({ minutes: 5 })} className="secondary">
          Add an item
        </button>
      </div>
      <Received data={form.data} />
    </Form>
  )
}

/** A spreadsheet puts a tab between its cells. Minutes that are no number are left blank, to be asked for. */
function itemOf(line: string): { topic: string; minutes: number | null } {
  const [topic = '', minutes = '5'] = line.split('\t')
  return { topic, minutes: Number(minutes) || null }
}

/** Typing renders this alone, and only when the sum changes. */
function Total({ items }: { items: Field<{ minutes: number }[]> }): ReactNode {
  const total = useValues(items, (rows = []) => rows.reduce((sum, { minutes }) => sum + (Number(minutes) || 0), 0))
  return <p className={styles.total}>{total} minutes</p>
}
