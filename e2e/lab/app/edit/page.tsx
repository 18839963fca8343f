import type { ReactNode } from 'react'
import { update } from './actions'
import { EditForm } from './form'
import { findRow } from './rows'

export default async function Page(props: {
  searchParams: Promise<{ key: string; zone?: string }>
}): Promise<ReactNode> {
  const { key, zone } = await props.searchParams
  return (
    <>
      <h1>Edit</h1>
      <EditForm action={update.bind(null, key)} row={findRow(key)} timeZone={zone} />
      <pre data-testid="row">{JSON.stringify(findRow(key))}</pre>
    </>
  )
}
