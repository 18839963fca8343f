'use server'
import { redirect } from 'next/navigation'
import { withForm } from 'withform'
import { once } from 'withform/guards'
import { z } from 'zod'
import { createInvoice } from '../../_models/invoices'
import { currentUser } from '../../_models/sessions'

const item = z.object({
  description: z.string().trim().min(1, 'Describe the item').max(200),
  quantity: z.int().min(1).max(10_000),
  price: z.number().min(0).max(1_000_000).multipleOf(0.01, 'Use whole cents'),
  notes: z.array(z.string().min(1, 'Write the note, or remove it').max(200)).max(5),
})

const schema = z.object({
  customer: z.string().trim().min(1, 'Enter the customer').max(120),
  due: z.date(),
  items: z.array(item).min(1, 'Add at least one item').max(100),
})

// A double click without JavaScript, or a retry after a lost answer, leads to the invoice that was stored first.
const withOnce = withForm
  .use(async ({ next }) => next({ caller: (await currentUser())?.email ?? 'guest' }))
  .use(once({ key: ({ ctx }) => ctx.caller }))

export const saveInvoice = withOnce(schema, async (invoice) => {
  const items = invoice.items.map(({ price, ...item }) => ({ ...item, priceCents: Math.round(price * 100) }))
  redirect(`/invoice/${await createInvoice({ ...invoice, items })}`)
})
