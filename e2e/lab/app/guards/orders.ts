import { cookies } from 'next/headers'

// Next.js may load this module once for each page.
const shared = globalThis as { guardedOrders?: Map<string, string[]> }

export async function currentCaller(): Promise<string> {
  return (await cookies()).get('caller')?.value ?? 'nobody'
}

/** What this instance's handlers have done for a caller. */
export function ordersOf(caller: string): string[] {
  shared.guardedOrders ??= new Map()
  const orders = shared.guardedOrders.get(caller) ?? []
  shared.guardedOrders.set(caller, orders)
  return orders
}
