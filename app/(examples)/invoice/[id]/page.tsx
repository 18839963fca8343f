import type { Metadata } from 'next'
import { notFound } from 'next/navigation'
import type { ReactNode } from 'react'
import { findInvoice } from '../../../_models/invoices'
import { euros } from '../../euros'
import styles from '../invoice.module.css'

export const metadata: Metadata = { title: 'Invoice' }

export default async function Page({ params }: { params: Promise<{ id: string }> }): Promise<ReactNode> {
  const { customer, due, items } = (await findInvoice((await params).id)) ?? notFound()
  const total = items.reduce((sum, item) => sum + item.quantity * item.priceCents, 0)
  return (
    <article className={styles.paper}>
      <h1>Invoice for {customer}</h1>
      <p>Due on {due.toLocaleDateString('en-GB', { dateStyle: 'long', timeZone: 'UTC' })}</p>
      <table>
        <thead>
          <tr>
            <th>Item</th>
            <th>Quantity</th>
            <th>Amount</th>
          </tr>
        </thead>
        <tbody>
          {items.map(({ position, description, notes, quantity, priceCents }) => (
            <tr key={position}>
              <td>
                {description} <p className="hint">{notes.join(' · ')}</p>
              </td>
              <td>{quantity}</td>
              <td>{euros(quantity * priceCents)}</td>
            </tr>
          ))}
        </tbody>
        <tfoot>
          <tr>
            <th colSpan={2}>Total</th>
            <td>{euros(total)}</td>
          </tr>
        </tfoot>
      </table>
      <a href="/invoice">Write another invoice</a>
    </article>
  )
}
