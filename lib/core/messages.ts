import { english, type RequiredKey } from './english.js'
import { formatMessage, type Message, type MessageParams } from './format-message.js'

export type MessageKey = keyof typeof english

/**
 * Every default message. `language` picks the plural rules and the decimal sign.
 *
 * @example
 * const messages: Partial<Messages> = { required: 'Please fill this in' }
 */
export type Messages = Record<RequiredKey, Message> & Partial<Record<MessageKey, Message>> & { language: string }

/** A default message that is not yet in any language. */
export interface Problem {
  key: MessageKey
  params?: MessageParams
}

/** Words a default message, in English where `messages` lacks it. */
export function say(messages: Partial<Messages> | undefined, key: MessageKey, params?: MessageParams): string {
  return formatMessage(messages?.[key], messages?.language, english[key], params)
}
