/** The messages that every form may need. They stand apart, so that the server's stay out of a page's scripts. */
import { formatMessage, type Message, type MessageParams } from './format-message.js'

const required = {
  invalid: 'This value is not valid',
  number: 'Enter a number, such as 12.5',
  date: 'Enter a date, such as 2026-03-24',
  dateTime: 'Enter a date and a time, such as 2026-03-24 14:30',
  time: 'Enter a time, such as 14:30',
  bytes: { one: '{size} byte', other: '{size} bytes' },
  kilobytes: '{size} kB',
  megabytes: '{size} MB',
  gigabytes: '{size} GB',
  unexpected: 'Something went wrong on our side. Please try again.',
  offline: 'You are offline. Reconnect and try again.',
  connection: 'The connection to the server was lost. Please try again.',
  server: 'The server is unavailable or did not answer properly. Please try again.',
  outdated: 'This page is out of date. Reload it and try again.',
  tooLarge: 'This is too large to send: {size}, and the limit is {limit}.',
  leave: 'Leave this page? What you have entered is not saved yet.',
  secretAgain: 'Enter this again: for your safety it was not kept',
  fileAgain: 'Choose the file again: the browser could not keep it',
  summary: { one: 'There is {count} problem', other: 'There are {count} problems' },
  announceSuccess: 'Form submitted.',
  announceFailure: {
    one: 'Not submitted: {count} thing to look at.',
    other: 'Not submitted: {count} things to look at.',
  },
}

export const hookEnglish = {
  ...required,
  signedOut: 'You are no longer signed in. Sign in again in a new tab, then send this again.',
  timeout:
    'No answer has come yet, and this may still be saved. Reload the page to find out: your text will be kept, but not passwords or files.',
}

export type RequiredHookKey = keyof typeof required
export type HookMessageKey = keyof typeof hookEnglish
type Translations = Partial<Record<HookMessageKey, Message>> & { language?: string }

/** As `say`, for these messages alone. */
export function sayInHook(messages: Translations | undefined, key: HookMessageKey, params?: MessageParams): string {
  return formatMessage(messages?.[key], messages?.language, hookEnglish[key], params)
}

/** A count of bytes for a person, in the binary units that Next.js's body limit uses. */
export function showBytes(bytes: number, messages: Translations | undefined, round = Math.round): string {
  const power = Math.min(3, Math.floor(Math.log2(bytes || 1) / 10))
  const unit = (['bytes', 'kilobytes', 'megabytes', 'gigabytes'] as const)[power] ?? 'bytes'
  return sayInHook(messages, unit, { size: round((bytes / 1024 ** power) * 100) / 100 })
}
