import { and, asc, desc, eq, gt, lte, type SQL, sql } from 'drizzle-orm'
import { database } from '../_db/database'
import { products } from '../_db/tables'

export type Product = typeof products.$inferSelect

export interface ProductFilter {
  q?: string | undefined
  category?: Product['category'] | undefined
  maxPrice?: number | undefined
  inStock: boolean
  sort: keyof typeof ORDERS
}

/** The products whose name has every word of `q`, and that pass the other filters. */
export async function searchProducts({ q = '', category, maxPrice, inStock, sort }: ProductFilter): Promise<Product[]> {
  const db = await database()
  return db
    .select()
    .from(products)
    .where(
      and(
        ...q.split(/\s+/).map(nameContains),
        category && eq(products.category, category),
        maxPrice === undefined ? undefined : lte(sql`${products.priceCents} / 100.0`, maxPrice),
        inStock ? gt(products.stock, 0) : undefined,
      ),
    )
    .orderBy(ORDERS[sort])
}

const ORDERS = { name: asc(products.name), cheapest: asc(products.priceCents), dearest: desc(products.priceCents) }

// LIKE would read % and _ as wildcards. To `instr` all text is text.
function nameContains(word: string): SQL {
  return sql`instr(lower(${products.name}), lower(${word})) > 0`
}
