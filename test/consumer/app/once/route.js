import { once } from 'withform/guards'
import { withRoute } from 'withform/route'

let runs = 0

export const POST = withRoute.use(once({ key: () => 'ann' }))({}, () => ++runs)
