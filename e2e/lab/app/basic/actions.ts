'use server'
import { notFound, redirect } from 'next/navigation'
import { withForm } from 'withform'
import { countCall } from '../calls'
import { basic } from './schema'

export const save = withForm(basic, async ({ password, repeat, answer, files, ...data }, { fail, formData }) => {
  if (data.name === 'crash') throw new Error('database at 10.1.2.3 is on fire')
  if (data.name === 'away') redirect('/done')
  if (data.name === 'again') redirect('/basic')
  if (data.name === 'lost') notFound()
  if (data.name === 'taken') return fail({ name: 'Already registered' })
  if (data.name === 'ghost') return fail({ ghost: 'Seen nowhere else' })
  return {
    ...data,
    born: data.born?.getTime(),
    passwordLength: password?.length,
    files: files.map(({ name, size }) => `${name} ${size}`),
    button: formData.get('button'),
    call: countCall(data.name),
  }
})
