import { redirect } from 'next/navigation'
import { flash } from 'withform/flash'
import { withRoute } from 'withform/route'

export const GET = withRoute({}, async () => {
  await flash('Address confirmed')
  redirect('/flash/done')
})
