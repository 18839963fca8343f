import { z } from 'zod'
import { findContact } from '../../../_models/contacts'
import { withToken } from '../../with-token'
import { shownContact } from '../shown-contact'

export const GET = withToken(
  { params: z.object({ id: z.int().positive() }), responds: shownContact, operation: { summary: 'Show a contact' } },
  async ({ params, fail }) => (await findContact(params.id)) ?? fail('There is no such contact.', { status: 404 }),
)
