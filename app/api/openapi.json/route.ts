import { openApi } from 'withform/route'
import * as contact from '../contacts/[id]/route'
import * as contacts from '../contacts/route'
import { TOKEN_HEADER } from '../with-token'

export function GET(): Response {
  return Response.json(
    openApi({
      info: { title: 'Contacts', version: '1' },
      routes: { '/api/contacts': contacts, '/api/contacts/[id]': contact },
      security: [{ token: [] }],
      components: { securitySchemes: { token: { type: 'apiKey', in: 'header', name: TOKEN_HEADER } } },
    }),
  )
}
