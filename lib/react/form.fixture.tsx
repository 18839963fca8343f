/** Renders a form around a real action, for tests in jsdom. */
import { act, cleanup, configure, render, waitFor } from '@testing-library/react'
import { useLayoutEffect } from 'react'
import { expect, onTestFinished } from 'vitest'
import { withForm } from '../index.js'
import { Form, useForm } from './index.js'

// A slow machine is no failure.
configure({ asyncUtilTimeout: 10_000 })

function Page({ given: { page, action, options, markup }, more, ...props }) {
  const hook = useForm(action, { ...options, ...more })
  useLayoutEffect(() => void Object.assign(page, hook, { renders: page.renders + 1 }))
  return <Form form={hook.form}>{markup(hook, props)}</Form>
}

/** `markup` is called as part of the component, with `{ form, fields }` and the props that `update` last gave. */
export async function openForm(schema, options, markup, actionOptions?) {
  onTestFinished(cleanup)
  const action = withForm(schema, (data) => data, actionOptions)
  const page = { renders: 0, form: undefined, fields: undefined, update, save }

  const given = { page, action, options, markup }
  const { rerender, container } = render(<Page given={given} />)
  await waitFor(() => expect(container.querySelector('[data-hydrated]')).not.toBeNull())

  /** Renders again with other props for the markup, and `more` options. */
  async function update(props) {
    await act(async () => rerender(<Page given={given} {...props} />))
  }

  /** Gives what the handler got, or else the errors. */
  async function save() {
    await act(async () => page.form.submit())
    await waitFor(() => expect(page.form.pending).toBe(false))
    const errors = Object.fromEntries(page.form.problems.map(({ name, errors }) => [name, errors[0]]))
    return page.form.data ?? { errors, formErrors: page.form.errors }
  }
  return page
}
