'use server'
import { withForm } from 'withform'
import { createRegistration } from '../../_models/registrations'
import { schema } from './schema'

export const register = withForm(
  schema,
  ({ name, email, ticket, guests, address }) => createRegistration({ name, email, ticket, guests, address }),
  {
    steps: [
      ['name', 'email'],
      ['ticket', 'guests'],
      ['byPost', 'address', 'conduct'],
    ],
  },
)
