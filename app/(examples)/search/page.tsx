import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { parseQuery } from 'withform'
import { searchProducts } from '../../_models/products'
import { euros } from '../euros'
import { SearchForm } from './form'
import { filters } from './schema'
import styles from './search.module.css'

export const metadata: Metadata = { title: 'Stationery' }

interface Props {
  searchParams: Promise<Record<string, string | string[] | undefined>>
}

export default async function Page({ searchParams }: Props): Promise<ReactNode> {
  const result = await parseQuery(filters, searchParams)
  const products = result.status === 'success' ? await searchProducts(result.data) : undefined
  return (
    <div className={styles.shop}>
      <h1>Stationery</h1>
      <SearchForm result={result} />
      <p role="status" className="hint">
        {products ? `${products.length} found` : 'Correct the filters to see products'}
      </p>
      <ul aria-label="Products">
        {products?.map(({ id, name, priceCents, stock }) => (
          <li key={id}>
            <h2>{name}</h2>
            <strong>{euros(priceCents)}</strong>
            <span className="hint">{stock > 0 ? `${stock} left` : 'Sold out'}</span>
          </li>
        ))}
      </ul>
    </div>
  )
}
