import Link from 'next/link'
import { Flash } from 'withform/flash'

export default function Done() {
  return (
    <>
      <h1>First</h1>
      <Flash data-testid="flash" />
      <Link href="/flash/framed/second">Onward</Link>
    </>
  )
}
