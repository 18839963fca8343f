/** `withform/testing`: calls an action as a browser would, with no server. */
export { toFormData } from '../core/index.js'
export { run, type SubmitOptions, submit } from './submit.js'
