import { useRouter } from 'next/navigation.js'

/** Gives a function that goes to a URL: on the client, where there is an App Router. */
export function useNavigate(): (url: string, type?: 'push' | 'replace', options?: { scroll: boolean }) => void {
  'use no memo'
  try {
    // biome-ignore lint/correctness/useHookAtTopLevel: it reads a context, and throws in a component test, which has none
    const router = useRouter()
    return (url, type = 'push', options) => router[type](url, options)
  } catch {
    return (url) => location.assign(url)
  }
}
