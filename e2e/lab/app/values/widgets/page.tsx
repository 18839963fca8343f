import { cookies } from 'next/headers'
import type { ReactNode } from 'react'
import { OrderForm } from './form'

const FIRST = { currency: 'DKK', country: 'no', city: 'Bergen', plan: 'free', news: false }

export default async function Page(props: { searchParams: Promise<{ draft?: string }> }): Promise<ReactNode> {
  const { draft } = await props.searchParams
  const saved = (await cookies()).get('order')?.value
  return <OrderForm order={saved ? JSON.parse(saved) : FIRST} draft={draft} renderedAt={performance.now()} />
}
