import { currentCaller, ordersOf } from '../orders'

export default async function Done() {
  return <h1>{`Thank you. Orders: ${ordersOf(await currentCaller()).length}`}</h1>
}
