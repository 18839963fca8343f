const LEAVES = {
  name: 'z.string()',
  email: 'z.email()',
  note: 'z.string().optional()',
  age: 'z.number()',
  on: 'z.boolean()',
}
const range = (count) => Array.from({ length: count }, (_, index) => index)

// Ten sections of four groups of five fields. No two groups have the same keys, or the checker would reuse its work.
const leavesOf = (section, group) => Object.entries(LEAVES).map(([key, type]) => [`${key}${section}_${group}`, type])
const object = (entries) => `z.object({ ${entries.map(([key, type]) => `${key}: ${type}`).join(', ')} })`
const groupsOf = (section) => object(range(4).map((group) => [`group${group}`, object(leavesOf(section, group))]))
const SCHEMA = `import * as z from 'zod'
const schema = ${object(range(10).map((section) => [`section${section}`, groupsOf(section)]))}`

/** The path of each of the 200 fields. */
export const PATHS = range(10).flatMap((section) =>
  range(4).flatMap((group) => leavesOf(section, group).map(([key]) => [`section${section}`, `group${group}`, key])),
)

const each = (paths, draw) => paths.map(draw).join('\n')

/** For each library, a module that draws an input and its error for every path. */
export const SOURCES = {
  withform: (paths) => `${SCHEMA}
import { withForm } from 'withform'
import { FieldError, Form, useForm } from 'withform/react'
const action = withForm(schema, async (data) => data.section0.group0.name0_0)
export function Page() {
  const { form, fields } = useForm(action)
  return <Form form={form}>${each(paths, (path) => {
    const field = `fields.${path.join('.fields.')}`
    return `<input {...${field}.input(${path[2].startsWith('on') ? "'checkbox'" : ''})} /><FieldError field={${field}} />`
  })}</Form>
}`,

  Conform: (paths) => `${SCHEMA}
import { useForm } from '@conform-to/react/future'
import { coerceFormValue } from '@conform-to/zod/v4/future'
export function Page() {
  const { form, fields } = useForm(coerceFormValue(schema), { onSubmit: (_, { value }) => void value.section0.group0.name0_0 })
  return <form {...form.props}>${each(paths, (path) => {
    const field = `fields.${path.join('.getFieldset().')}`
    return `<input name={${field}.name} defaultValue={${field}.defaultValue} /><span>{${field}.errors}</span>`
  })}</form>
}`,

  'React Hook Form': (paths) => `${SCHEMA}
import { zodResolver } from '@hookform/resolvers/zod'
import { useForm } from 'react-hook-form'
export function Page() {
  const { register, handleSubmit, formState: { errors } } = useForm({ resolver: zodResolver(schema) })
  return <form onSubmit={handleSubmit((data) => data.section0.group0.name0_0)}>${each(
    paths,
    (path) => `<input {...register('${path.join('.')}')} /><span>{errors.${path.join('?.')}?.message}</span>`,
  )}</form>
}`,

  'TanStack Form': (paths) => `${SCHEMA}
import { useForm } from '@tanstack/react-form'
declare const defaultValues: z.input<typeof schema>
export function Page() {
  const form = useForm({ defaultValues, validators: { onSubmit: schema }, onSubmit: ({ value }) => value.section0.group0.name0_0 })
  return <form onSubmit={() => form.handleSubmit()}>${each(
    paths,
    (path) => `<form.Field name="${path.join('.')}">{(field) => <>
      <input name={field.name} value={String(field.state.value)} /><span>{field.state.meta.errors[0]?.message}</span>
    </>}</form.Field>`,
  )}</form>
}`,
}

const valueFor = (path) => ({ ag: '1', on: 'true' })[path[2].slice(0, 2)] ?? "'text'"

// The same forms, which also set and watch each field from code.
SOURCES['withform, from code'] = (paths) =>
  SOURCES.withform(paths)
    .replace('useForm }', 'useForm, useValues }')
    .replace('  return <', () => `${each(paths, withformCode)}\n  return <`)
SOURCES['React Hook Form, from code'] = (paths) =>
  SOURCES['React Hook Form'](paths)
    .replace('useForm }', 'useForm, useWatch }')
    .replace('register, ', 'register, control, setValue, ')
    .replace('  return <', () => `${each(paths, hookFormCode)}\n  return <`)

function withformCode(path) {
  const field = `fields.${path.join('.fields.')}`
  return `${field}.set(${valueFor(path)}); useValues(${field});`
}

function hookFormCode(path) {
  const name = `'${path.join('.')}'`
  return `setValue(${name}, ${valueFor(path)}); useWatch({ control, name: ${name} });`
}

/** The schema and its data's type with no form, which every library pays for. */
export const FLOOR = `${SCHEMA}
export const name = (data: z.output<typeof schema>) => data.section0.group0.name0_0`
