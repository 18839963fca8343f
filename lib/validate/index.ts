export type { Validator } from '../core/validator.js'
export { type ValidatorOptions, validator } from './validator.js'
