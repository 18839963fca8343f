import Link from 'next/link'

export default function First() {
  return (
    <>
      <h1>First</h1>
      <Link href="/flash/framed/second">Onward</Link>
    </>
  )
}
