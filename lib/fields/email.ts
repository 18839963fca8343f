import { type ZodEmail, email as zodEmail } from 'zod/v4'
import { issueFor, makeCheck, withMarks } from '../decode/index.js'

/**
 * An e-mail address in one of the given domains, in any letter case. A subdomain is another domain.
 *
 * @example
 * const staff = z.object({ address: email({ domain: ['example.com', 'example.org'] }) })
 */
export function email(
  options: {
    /** The domains allowed, in any letter case. A subdomain is another domain. By default any. */
    domain?: string | readonly string[]
    /** The error for an address that is refused. By default one that says what is expected. */
    message?: string
  } = {},
): ZodEmail {
  const { message } = options
  const domain = [options.domain ?? []].flat().map((name) => name.replace(/^@/, '').toLowerCase())
  if (!domain.length) return zodEmail(message)
  const inDomain = makeCheck<string>({
    check({ value, issues }) {
      if (issues.length || domain.includes(String(value).replace(/^.*@/s, '').toLowerCase())) return
      const problem = { key: 'emailDomain', params: { domains: domain.join(', ') } } as const
      issues.push({ ...issueFor(problem, value, message), continue: true })
    },
  })
  return withMarks(zodEmail().check(inDomain), { rule: { domain } })
}
