'use client'
import { Form, useForm } from 'withform/react'
import { comment, order } from './actions'

export function OrderForm() {
  const { form, fields } = useForm(order)
  return (
    <Form form={form}>
      <label {...fields.item.label()}>Item</label>
      <input {...fields.item.input()} />
      <label {...fields.leave.label()}>Leave the page afterwards</label>
      <input {...fields.leave.input('checkbox')} />
      <button type="submit">Order</button>
      <p data-testid="order-errors">{form.errors.join(' ')}</p>
      {form.data && <p>{`Receipt ${form.data.receipt} of ${form.data.at.toISOString()}`}</p>}
    </Form>
  )
}

export function CommentForm() {
  const { form, fields } = useForm(comment)
  return (
    <Form form={form}>
      <label {...fields.text.label()}>Comment</label>
      <input {...fields.text.input()} />
      <button type="submit">Post</button>
      <p data-testid="comment-errors">{form.errors.join(' ')}</p>
      {form.data && <p>{`Posted: ${form.data}`}</p>}
    </Form>
  )
}
