import { randomUUID } from 'node:crypto'
import { eq } from 'drizzle-orm'
import { database } from '../_db/database'
import { invoiceItems, invoices } from '../_db/tables'

type Item = typeof invoiceItems.$inferSelect
type Invoice = typeof invoices.$inferSelect & { items: Item[] }
type NewInvoice = Omit<Invoice, 'id' | 'items'> & { items: Omit<Item, 'invoiceId' | 'position'>[] }

/** Stores an invoice with its items, all or nothing, and gives an id that cannot be guessed. */
export async function createInvoice({ items, ...invoice }: NewInvoice): Promise<string> {
  const id = randomUUID()
  const db = await database()
  await db.batch([
    db.insert(invoices).values({ id, ...invoice }),
    db.insert(invoiceItems).values(items.map((item, position) => ({ invoiceId: id, position, ...item }))),
  ])
  return id
}

export async function findInvoice(id: string): Promise<Invoice | undefined> {
  const db = await database()
  const [[invoice], items] = await db.batch([
    db.select().from(invoices).where(eq(invoices.id, id)),
    db.select().from(invoiceItems).where(eq(invoiceItems.invoiceId, id)).orderBy(invoiceItems.position),
  ])
  return invoice && { ...invoice, items }
}
