// @vitest-environment jsdom
import { fireEvent, screen } from '@testing-library/react'
import { expect, onTestFinished, test } from 'vitest'
import { z } from 'zod'
import { openForm } from '../form.fixture.js'

const schema = z.object({ name: z.string(), city: z.string() })
const recordOf = (name) => ({ more: { defaultValue: { name, city: 'Oslo' } } })

// After Back the form may render for the new URL while it still has the old record.
test.each([
  ['another record starts afresh', '?who=Ann', 'Oslo'],
  ['a tab of the same record keeps the text', '?who=Bob', 'Bergen'],
])('with no ids, Back to %s', async (_, url, city) => {
  onTestFinished(() => history.replaceState(null, '', '/'))
  history.replaceState(null, '', '?who=Ann')
  const page = await openForm(schema, recordOf('Ann').more, ({ fields }) => <input {...fields.city.input()} />)
  for (const next of ['?who=Bob', '?who=Bob&tab=2']) {
    history.replaceState(null, '', next)
    await page.update(recordOf('Bob'))
  }
  fireEvent.input(screen.getByRole('textbox'), { target: { value: 'Bergen' } })
  history.replaceState(null, '', url)
  await page.update(recordOf('Bob'))
  await page.update(recordOf('Next'))
  expect(await page.save()).toEqual({ name: 'Next', city })
})
