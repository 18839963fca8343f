import { CommentForm, OrderForm } from './forms'
import { currentCaller, ordersOf } from './orders'

export default async function Guards() {
  return (
    <>
      <h1>{`Orders: ${ordersOf(await currentCaller()).length}`}</h1>
      <OrderForm />
      <CommentForm />
    </>
  )
}
