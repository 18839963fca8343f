'use client'
import type { ReactNode } from 'react'
import type { QueryResult } from 'withform'
import { FieldError, Form, useQueryForm } from 'withform/react'
import type { z } from 'zod'
import { FormErrors } from '../form-errors'
import type { filters } from './schema'
import styles from './search.module.css'

export function SearchForm({ result }: { result: QueryResult<unknown, z.input<typeof filters>> }): ReactNode {
  const { form, fields } = useQueryForm(result)
  return (
    <search>
      <Form form={form} className="stack">
        <FormErrors errors={form.errors} />
        <div className="field">
          <div className={styles.bar}>
            <input {...fields.q.input('search')} aria-label="Product name" placeholder="Pen, notebook, ruler…" />
            <button type="submit">Search</button>
          </div>
          <FieldError field={fields.q} className="error" />
        </div>
        <div className={styles.filters}>
          <div className="field">
            <label {...fields.category.label()}>Category</label>
            <select {...fields.category.select()}>
              <option value="">All</option>
              <option value="paper">Paper</option>
              <option value="pens">Pens</option>
              <option value="desk">Desk</option>
            </select>
            <FieldError field={fields.category} className="error" />
          </div>
          <div className="field">
            <label {...fields.maxPrice.label()}>Highest price</label>
            <input {...fields.maxPrice.input()} inputMode="decimal" placeholder="€" />
            <FieldError field={fields.maxPrice} className="error" />
          </div>
          <div className="field">
            <label {...fields.sort.label()}>Order</label>
            <select {...fields.sort.select()}>
              <option value="name">By name</option>
              <option value="cheapest">Cheapest</option>
              <option value="dearest">Dearest</option>
            </select>
            <FieldError field={fields.sort} className="error" />
          </div>
          <div className="field">
            <label className="choice">
              <input {...fields.inStock.input('checkbox')} /> In stock
            </label>
            <FieldError field={fields.inStock} className="error" />
          </div>
        </div>
      </Form>
    </search>
  )
}
