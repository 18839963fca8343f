import { DynamicServerError } from 'next/dist/client/components/hooks-server-context.js'
import { makeUntrackedHangingPromise } from 'next/dist/server/dynamic-rendering-utils.js'
import { BailoutToCSRError } from 'next/dist/shared/lib/lazy-dynamic/bailout-to-csr.js'
import { notFound, permanentRedirect, redirect, unstable_rethrow } from 'next/navigation.js'
import { expect, test } from 'vitest'
import { rethrowControlFlow } from './control-flow.js'

function thrownBy(run) {
  try {
    run()
  } catch (thrown) {
    return thrown
  }
}

const withDigest = (digest) => Object.assign(new Error('Stopped'), { digest })

test.each([
  ['redirect', thrownBy(() => redirect('/a')), true],
  ['permanentRedirect', thrownBy(() => permanentRedirect('/a')), true],
  ['notFound', thrownBy(notFound), true],
  ['forbidden', withDigest('NEXT_HTTP_ERROR_FALLBACK;403'), true],
  ['a dynamic API in a static route', new DynamicServerError('headers'), true],
  ['a bail-out to the browser', new BailoutToCSRError('useSearchParams'), true],
  [
    'the end of a prerender',
    await makeUntrackedHangingPromise(AbortSignal.abort(), '/', 'cookies').catch((e) => e),
    true,
  ],
  ['an interrupted prerender', withDigest('NEXT_PRERENDER_INTERRUPTED'), true],
  ['a redirect as a cause', new Error('Wrapped', { cause: thrownBy(() => redirect('/a')) }), true],
  ["an error with React's digest", withDigest('2718281828'), false],
  ['a plain error', new Error('NEXT_REDIRECT'), false],
  ['null', null, false],
])('treats %s as unstable_rethrow does', (_, error, passes) => {
  const ours = thrownBy(() => rethrowControlFlow(error))
  expect(ours).toBe(thrownBy(() => unstable_rethrow(error)))
  expect(ours !== undefined).toBe(passes)
})

test('returns for an error that is its own cause', () => {
  const error = new Error('Again')
  error.cause = error
  expect(() => rethrowControlFlow(error)).not.toThrow()
})
