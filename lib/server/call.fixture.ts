import { onTestFinished, vi } from 'vitest'
import { INTENT_FIELD } from '../core/intent.js'
import { PAGE_FIELD, type Page } from '../core/page.js'

/** FormData as a form of the hook would send it. An intent that is text goes as it is. */
export function formOf(
  entries: Record<string, string | Blob> | [string, string][] = {},
  hook: { intent?: unknown; page?: Page } = {},
) {
  const formData = new FormData()
  const { intent, page } = hook
  for (const [name, value] of Array.isArray(entries) ? entries : Object.entries(entries)) formData.append(name, value)
  if (intent !== undefined) formData.append(INTENT_FIELD, typeof intent === 'string' ? intent : JSON.stringify(intent))
  if (page) formData.append(PAGE_FIELD, JSON.stringify(page))
  return formData
}

/** Catches the server's log until the test ends. */
export function watchLog(level: 'error' | 'warn' = 'error') {
  const log = vi.spyOn(console, level).mockImplementation(() => {})
  onTestFinished(() => log.mockRestore())
  return log
}

/** A promise that the test settles. */
export function gate() {
  let open = () => {}
  const opened = new Promise<void>((resolve) => {
    open = resolve
  })
  return { open, opened }
}
