import { once } from 'withform/guards'
import { z } from 'zod'
import { contactSchema, createContact, listContacts } from '../../_models/contacts'
import { withToken } from '../with-token'
import { shownContact } from './shown-contact'

export const GET = withToken(
  {
    query: z.object({ limit: z.int().min(1).max(100).default(20) }),
    responds: z.array(shownContact),
    operation: { summary: 'List the newest contacts' },
  },
  ({ query }) => listContacts(query.limit),
)

export const POST = withToken.use(once({ key: ({ ctx }) => ctx.client }))(
  { json: contactSchema, methods: 'all', responds: shownContact, status: 201, operation: { summary: 'Add a contact' } },
  ({ json }) => createContact(json),
)
