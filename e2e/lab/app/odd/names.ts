/** Each shadows a member of the form element, or of every object. */
export const NAMES = [
  'id',
  'action',
  'reset',
  'elements',
  'submit',
  'method',
  'length',
  'name',
  'requestSubmit',
  'constructor',
  'toString',
] as const
