import { uploads } from '../../uploads'

export const { POST, PATCH, HEAD, DELETE } = uploads.route
