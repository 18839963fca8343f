'use client'
import { type MouseEvent, type ReactNode, useState } from 'react'
import type { Member } from '../../_models/members'
import { MemberDialog } from './form'
import styles from './team.module.css'

/** Without JavaScript, Edit is a link to this page with the member's id, which is `linkedId`. */
export function Team({ members, linkedId }: { members: Member[]; linkedId: number }): ReactNode {
  const [editedId, setEditedId] = useState<number | undefined>(linkedId)

  function edit(event: MouseEvent, id: number): void {
    event.preventDefault()
    setEditedId(id)
  }

  // By the time a save is answered, another member's dialog may be open.
  const close = (): void => setEditedId((open) => (open === editedId ? undefined : open))
  return (
    <div className={styles.team}>
      <h1>Team</h1>
      <p className="hint">One dialog edits every row. What you save here, every visitor can see.</p>
      <MemberDialog member={members.find(({ id }) => id === editedId)} onClose={close} />
      <table>
        <thead>
          <tr>
            <th scope="col">Member</th>
            <th scope="col">Access</th>
            <td />
          </tr>
        </thead>
        <tbody>
          {members.map(({ id, name, role, projects, notes, digest }) => (
            <tr key={id}>
              <th scope="row">
                {name}
                <p className="hint">{[notes, digest && 'Gets the digest'].filter(Boolean).join(' · ')}</p>
              </th>
              <td>
                {role}
                <p className="hint">{projects.join(', ')}</p>
              </td>
              <td>
                <a href={`?edit=${id}`} aria-label={`Edit ${name}`} onClick={(event) => edit(event, id)}>
                  Edit
                </a>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  )
}
