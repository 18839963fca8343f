import { rateLimit } from 'withform/guards'
import { withRoute } from 'withform/route'

export const POST = withRoute.use(rateLimit({ key: () => 'ann', limit: 1, seconds: 1 }))({}, () => 'allowed')
