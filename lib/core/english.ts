import { hookEnglish, type RequiredHookKey } from './hook-messages.js'

/** The messages that the type `Messages` demands. It must never demand more, or an app's own language would not compile. */
const required = {
  required: 'This field is required',
  requiredChoice: 'Choose an option',
  requiredTick: 'Tick this box to continue',
  requiredFile: 'Choose a file',
  unreadable: 'This value could not be read',
  unknownField: 'This field is not expected',
  invalidKey: 'This name is not allowed',
  oneAlternative: 'Fill in only one of the alternatives',

  text: 'Enter text here',
  fileForText: 'Enter text here, not a file',
  tooShort: { one: 'Use at least {min} character', other: 'Use at least {min} characters' },
  tooLong: { one: 'Use at most {max} character', other: 'Use at most {max} characters' },
  exactLength: { one: 'Use exactly {count} character', other: 'Use exactly {count} characters' },
  email: 'Enter an e-mail address, such as name@example.com',
  emailDomain: 'Use an address at {domains}',
  url: 'Enter a web address, such as https://example.com',
  format: 'This is not in the expected format',
  startsWith: 'Start with “{text}”',
  endsWith: 'End with “{text}”',
  includes: 'Include “{text}”',
  json: 'Enter valid JSON, such as {"name": "value"}',

  numberLike: 'Enter a number, such as {example}',
  ambiguousNumber: '“{text}” could mean two things: write {whole} or {decimal}',
  inexactNumber: 'This number has too many digits to be kept exactly',
  integer: 'Enter a whole number, such as 12',
  atLeast: 'Enter {min} or more',
  atMost: 'Enter {max} or less',
  moreThan: 'Enter more than {min}',
  lessThan: 'Enter less than {max}',
  multipleOf: 'Enter a multiple of {step}',

  boolean: 'Answer yes or no',
  choice: 'Choose one of the options',

  dateLike: 'Enter a date, such as {example}',
  ambiguousDate: '“{text}” could mean two days: write {dayFirst} or {monthFirst}',
  shortYear: 'Write the year with four digits, such as 2026-03-24',
  noSuchDay: 'This day does not exist: check the day and the month, as in 2026-03-24',
  skippedTime: 'The clocks skip this time in {timeZone}: enter another, such as {example}',
  notBefore: 'Enter {min} or later',
  notAfter: 'Enter {max} or earlier',
  timeLike: 'Enter a time, such as {example}',

  fileTooLarge: 'Choose a file of at most {max}',
  fileTooSmall: 'Choose a file of at least {min}',
  fileType: 'Choose a file of this type: {types}',

  tooFew: { one: 'Give at least {min} item', other: 'Give at least {min} items' },
  tooMany: { one: 'Give at most {max} item', other: 'Give at most {max} items' },
  exactCount: { one: 'Give exactly {count} item', other: 'Give exactly {count} items' },

  limitEntries: 'The form has too many entries: the limit is {limit}',
  limitRows: 'A list has too many rows: the limit is {limit}',
  limitDepth: 'The form is nested in too many levels: the limit is {limit}',
  limitName: 'A field’s name has too many characters: the limit is {limit}',
  limitNumber: 'A number has too many characters: the limit is {limit}',
  malformed: 'The request could not be understood. Reload the page and try again.',
  rateLimited: {
    one: 'Too many attempts. Try again in {seconds} second.',
    other: 'Too many attempts. Try again in {seconds} seconds.',
  },
  rateLimitedMinutes: {
    one: 'Too many attempts. Try again in {minutes} minute.',
    other: 'Too many attempts. Try again in {minutes} minutes.',
  },
  inProgress: 'This is still being processed. Wait a moment and try again.',
  unavailable: 'The service is unavailable at the moment, so nothing was done. Please try again shortly.',
}

/** A new message goes here. A language that lacks one falls back on English. */
const optional = {
  limitEmptyRows: 'The form has too many empty rows: the limit is {limit}',
  severalNumbers: 'This could be several numbers: enter one, with no comma or space, such as {example}',
  dateOnly: 'Enter a date without a time, such as 2026-03-24',
  otherCalendar: 'Enter a date of the Gregorian calendar, such as 2026-03-24',
  zoneName: 'Enter a date and a time without a time zone’s name or other words, such as 2026-03-24 14:30',
  timeZone: 'Enter a time without a time zone or other words, such as 14:30',
  timeRange: 'Enter a date and one time, not a range, such as 2026-03-24 14:30',

  notCarried: 'The saved value of this field could not be sent along: open the field, then send the form again',
  recordGone: 'This record no longer exists, or you may not change it.',
  conflict: 'Someone else has changed this to “{value}”: send the form again to replace that with yours',
  conflictCleared: 'Someone else has cleared this: send the form again to use your value',
  conflictTicked: 'Someone else has ticked this: send the form again to use your choice',
  conflictRows: 'Someone else has changed these rows: send the form again to replace them with yours',

  uploadOwner: 'Sign in to upload a file',
  uploadGone: 'This file is no longer available: choose it again',
  uploadUnfinished: 'This file has not finished uploading',
  uploadQuota: 'Save or remove some files first: the limit for unsaved files is {max}',
  uploadFailed: 'The file storage is unavailable. Please try again shortly.',
  uploadFull: 'The file storage is full. Please try again later.',
  announceUploading: 'Uploading {name}: {percent}%',
  announceWaiting: '{name} is waiting for the connection.',
  announceUploaded: '{name} is uploaded.',
  announceRemoved: '{name} is removed.',
}

/** The default messages. They speak to the person filling in the form. */
export const english = { ...required, ...optional, ...hookEnglish }

export type RequiredKey = keyof typeof required | RequiredHookKey
