import { KitForm, type Props } from './form'

interface PageProps {
  params: Promise<{ kit: string }>
  searchParams: Promise<object>
}

export default async function Page({ params, searchParams }: PageProps) {
  const [{ kit }, query] = await Promise.all([params, searchParams])
  return <KitForm kit={kit as Props['kit']} isSaved={'saved' in query} showsEntries={'entries' in query} />
}
