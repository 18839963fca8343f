import { uploads } from '../../../_models/uploads'

export const { POST, PATCH, HEAD, DELETE } = uploads.route
