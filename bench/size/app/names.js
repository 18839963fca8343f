export const NAMES = ['email', 'name', 'age']
