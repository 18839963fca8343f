/** `next/navigation`, but that `redirect` also tells the router, as the answer to a real action does. */
import { redirect as throwRedirect } from 'next/navigation.js'
import { router } from './router'

export {
  notFound,
  unstable_isUnrecognizedActionError,
  unstable_rethrow,
  usePathname,
  useRouter,
  useSearchParams,
} from 'next/navigation.js'

export function redirect(url: string): never {
  router.push(url)
  throwRedirect(url)
}
