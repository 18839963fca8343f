export type { Validator } from '../core/index.js'
export { type ValidatorOptions, validator } from './validator.js'
