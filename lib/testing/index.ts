/** `withform/testing`: calls an action as a browser would, with no server. */
export { toFormData } from '../core/index.js'
export { submit } from './submit.js'
