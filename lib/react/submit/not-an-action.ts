export const NOT_AN_ACTION =
  "useForm needs an action made by withForm and exported from a 'use server' file. Pass that action itself, not a " +
  'function that calls it, or the form cannot work without JavaScript. To bind arguments, use .bind in a Server Component.'
