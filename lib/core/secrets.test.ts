import { expect, test } from 'vitest'
import { isSecret } from './secrets.js'

test.each([
  ...['password', 'newPassword', 'password_confirmation', 'confirm-password', 'PASSWORD', 'password2', 'oldpassword'],
  ...['passwd', 'pwd', 'pass', 'confirmPass', 'passphrase', 'passcode', 'user[password]', 'password.confirm'],
  ...[
    'pin',
    'PIN',
    'cardPin',
    'newPINCode',
    'otp',
    'otp[3]',
    'totpCode',
    'oneTimeCode',
    'verification_code',
    '2faCode',
  ],
  ...['token', 'resetToken', 'csrf_token', 'accesstoken', 'apiKey', 'APIKey', 'apikey', 'x-api-key', 'apiKeys[0]'],
  ...['clientSecret', 'privateKey', 'cardNumber', 'card_number', 'cardnumber', 'creditCardNo', 'card.number'],
  ...[
    'cards[0].number',
    'ccNumber',
    'cvv',
    'CVC2',
    'securityCode',
    'password.first',
    'password.second',
    'apiKey.value',
    'tokens[0].value',
  ],
])('%s is secret', (name) => {
  expect(isSecret(name)).toBe(true)
})

test.each([
  ...['passenger', 'passport', 'compass', 'boardingPass', 'shipping', 'pinned', 'opinion', 'spin', 'secretary'],
  ...['tokenizer', 'maxTokens', 'key', 'keyword', 'code', 'postalCode', 'number', 'phoneNumber', 'cardHolder'],
  ...['discard.number', 'card.name', 'token.name', 'hotpot', 'key.value', 'name.first'],
])('%s is not', (name) => {
  expect(isSecret(name)).toBe(false)
})

test.each([
  ['rows[3].code', 'code', true],
  ['rows[3].code', 'rows', true],
  ['rows[3].code', 'rows[].code', true],
  ['rows[3].code', 'rows.code', true],
  ['rows[3].code', 'rows[3].code', true],
  ['rows[3].code', 'rows.3.code', true],
  ['bank.iban', 'bank[iban]', true],
  ['rows[3].code', 'rows[2].code', false],
  ['rows[3].codeName', 'code', false],
])('%s under the entry %s: %s', (name, entry, listed) => {
  expect(isSecret(name, [entry])).toBe(listed)
})
