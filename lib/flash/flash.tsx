// With the extension, these load in plain Node too.
import { cookies } from 'next/headers.js'
import { after } from 'next/server.js'
import type { ComponentProps, ReactElement } from 'react'
import { COOKIE, type FlashMessage, readCookie, writeCookie } from './cookie.js'
import { markShown, wasShown } from './shown.js'
import { UntilNavigation } from './until-navigation.js'

const SECONDS = 60

/**
 * Sets a message for the next page, where `<Flash />` shows it once. Call it in an action's or a route's handler.
 *
 * @example
 * await flash('Contact saved')
 * redirect('/contacts')
 */
export async function flash(text: string): Promise<void> {
  if (typeof text !== 'string') throw new TypeError(`flash needs text, such as flash('Saved'), not ${typeof text}.`)
  const store = await cookies()
  // Not HttpOnly: the browser deletes it.
  store.set(COOKIE, writeCookie(text), { path: '/', maxAge: SECONDS, sameSite: 'lax' })
}

/**
 * A Server Component that shows the message of `flash`, once, inside a `role="status"`. Its props go to the message's
 * `<p>`. It reads a cookie, and so makes its page dynamic.
 *
 * @example
 * <Flash className="notice" />
 */
export async function Flash(
  props: Omit<ComponentProps<'p'>, 'children' | 'dangerouslySetInnerHTML' | 'ref'>,
): Promise<ReactElement> {
  const message = await takeMessage()
  // The region stays when it is empty, since a screen reader announces changes to one that it already knows.
  // https://developer.mozilla.org/en-US/docs/Web/Accessibility/ARIA/Guides/Live_regions
  return (
    <div role="status">
      {message && (
        <UntilNavigation key={message.id} id={message.id}>
          <p {...props}>{message.text}</p>
        </UntilNavigation>
      )}
    </div>
  )
}

async function takeMessage(): Promise<FlashMessage | undefined> {
  const store = await cookies()
  const message = readCookie(store.get(COOKIE)?.value)
  if (!message || wasShown(message.id)) return undefined
  // Only after the response, so that every render of this request agrees.
  after(() => markShown(message.id))
  return message
}
