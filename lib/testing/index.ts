/** `withform/testing`: calls an action as a browser would, with no server. */
export { toFormData } from '../core/to-form-data.js'
export { submit } from './submit.js'
