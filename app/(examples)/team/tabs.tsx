import type { ReactNode } from 'react'
import { FieldError, type FieldsOf } from 'withform/react'
import type { saveMember } from './actions'

interface Props {
  fields: FieldsOf<typeof saveMember>
}

/** `names` tells which tab to open for an error. */
export const TABS = [
  { title: 'Profile', names: ['name', 'role'], Panel: Profile },
  { title: 'Projects', names: ['projects'], Panel: Projects },
  { title: 'Notes', names: ['notes', 'digest'], Panel: Notes },
] as const

function Profile({ fields: { name, role } }: Props): ReactNode {
  return (
    <>
      <div className="field">
        <label {...name.label()}>Name</label>
        <input {...name.input()} autoComplete="off" />
        <FieldError field={name} className="error" />
      </div>
      <div className="field">
        <label {...role.label()}>Role</label>
        <select {...role.select()}>
          <option>Owner</option>
          <option>Editor</option>
          <option>Viewer</option>
        </select>
        <FieldError field={role} className="error" />
      </div>
    </>
  )
}

function Projects({ fields: { projects } }: Props): ReactNode {
  return (
    <fieldset className="field">
      <legend>Works on</legend>
      {['Atlas', 'Beacon', 'Comet'].map((project) => (
        <label key={project} className="choice">
          <input {...projects.input('checkbox', project)} /> {project}
        </label>
      ))}
      <FieldError field={projects} className="error" />
    </fieldset>
  )
}

function Notes({ fields: { notes, digest } }: Props): ReactNode {
  return (
    <>
      <div className="field">
        <label {...notes.label()}>Notes for the team</label>
        <textarea {...notes.textarea()} rows={3} />
        <FieldError field={notes} className="error" />
      </div>
      <label className="choice">
        <input {...digest.input('checkbox')} /> Send the weekly digest
      </label>
    </>
  )
}
