/** What the tests in the manual's pages import: `show`, the `router`, the `request`, and Testing Library's queries. */
import { render } from '@testing-library/react'
import { type UserEvent, userEvent } from '@testing-library/user-event'
import { AppRouterContext, type AppRouterInstance } from 'next/dist/shared/lib/app-router-context.shared-runtime.js'
import type { ReactNode } from 'react'
import { afterEach } from 'vitest'
import { newRequest, request } from './next/headers'
import { router } from './next/router'

export { act, cleanup, screen, waitFor, within } from '@testing-library/react'
export { request, router }

/** Renders a page inside the router, and gives the person who uses it. */
export function show(page: ReactNode): UserEvent {
  render(<AppRouterContext value={router as unknown as AppRouterInstance}>{page}</AppRouterContext>)
  return userEvent.setup({ delay: null, pointerEventsCheck: 0 })
}

afterEach(() => {
  router.url = undefined
  Object.assign(request, newRequest())
})
