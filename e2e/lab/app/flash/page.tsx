import { Flash } from 'withform/flash'
import { MessageForm } from './form'

export default function Page() {
  return (
    <>
      <Flash data-testid="flash" />
      <MessageForm />
    </>
  )
}
