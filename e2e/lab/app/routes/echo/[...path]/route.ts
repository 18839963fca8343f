import { withRoute } from 'withform/route'
import { z } from 'zod'

const echo = withRoute(
  {
    params: z.object({ path: z.array(z.string()) }),
    query: { type: 'object', properties: { page: { type: 'integer', minimum: 1, default: 1 } } },
    headers: z.object({ 'X-Count': z.int() }),
    cookies: z.object({ theme: z.enum(['light', 'dark']).default('light') }),
    form: z.object({ name: z.string(), file: z.file().optional() }),
  },
  async ({ params, query, headers, cookies, form, request }) => ({
    ...params,
    ...query,
    ...headers,
    ...cookies,
    name: form?.name,
    file: await form?.file?.text(),
    readable: (await request.arrayBuffer()).byteLength > 0,
  }),
)

export { echo as GET, echo as POST }
