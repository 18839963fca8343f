'use client'
import { Tabs } from 'radix-ui'
import { type ReactNode, useState, useSyncExternalStore } from 'react'
import { Form, useForm } from 'withform/react'
import type { Member } from '../../_models/members'
import { FormErrors } from '../form-errors'
import { saveMember } from './actions'
import { Dialog } from './dialog'
import { TABS } from './tabs'
import styles from './team.module.css'

export function MemberDialog({ member, onClose }: { member: Member | undefined; onClose(): void }): ReactNode {
  const [tab, setTab] = useState('Profile')
  const { form, fields } = useForm(saveMember, {
    defaultValue: member,
    // Another row, or none, starts the form afresh.
    record: member?.id,
    // What was changed on a tab is sent after that tab is closed.
    keepUnmounted: true,
    onSuccess: onClose,
    onError({ fieldErrors }) {
      const invalid = TABS.find(({ names }) => names.some((name) => fieldErrors[name]))
      const name = invalid?.names.find((name) => fieldErrors[name])
      if (!invalid || !name) return
      setTab(invalid.title)
      fields[name].focus()
    },
  })
  // Without JavaScript no tab can be switched, so all of them are on show.
  const isHydrated = useSyncExternalStore(
    subscribeToNothing,
    () => true,
    () => false,
  )

  function close(): void {
    setTab('Profile')
    onClose()
  }

  return (
    <Dialog open={member !== undefined} onClose={close} aria-labelledby="member" className={styles.dialog}>
      <Form form={form} className="stack">
        <h2 id="member">Edit {member?.name}</h2>
        <FormErrors errors={form.errors} />
        <input {...fields.id.input('hidden')} />
        <Tabs.Root value={tab} onValueChange={setTab} className="stack">
          <Tabs.List aria-label="Parts of the form" hidden={!isHydrated}>
            {TABS.map(({ title }) => (
              <Tabs.Trigger key={title} value={title}>
                {title}
              </Tabs.Trigger>
            ))}
          </Tabs.List>
          {TABS.map(({ title, Panel }) => (
            <Tabs.Content key={title} value={title} forceMount={!isHydrated || undefined} className="stack">
              <Panel fields={fields} />
            </Tabs.Content>
          ))}
        </Tabs.Root>
        <div className="buttons">
          <button type="submit" disabled={form.pending}>
            Save
          </button>
          {isHydrated ? (
            <button type="button" className="secondary" onClick={onClose}>
              Cancel
            </button>
          ) : (
            <a href="/team">Close</a>
          )}
          {!isHydrated && form.data && <p role="status">Saved {form.data.name}</p>}
        </div>
      </Form>
    </Dialog>
  )
}

const subscribeToNothing = () => (): void => {}
