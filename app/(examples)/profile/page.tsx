import type { Metadata } from 'next'
import type { ReactNode } from 'react'
import { findAvatar } from '../../_models/avatars'
import { currentUser } from '../../_models/sessions'
import { saveProfile } from './actions'
import { ProfileForm } from './form'
import { signedOut } from './signed-out'

export const metadata: Metadata = { title: 'Your profile' }

export default async function Page(): Promise<ReactNode> {
  const user = await currentUser()
  if (!user) return signedOut()
  const { id, email, ...profile } = user
  const avatar = await findAvatar(id)
  return (
    <ProfileForm
      // Bind here, in a Server Component: an action bound in the browser cannot be sent without JavaScript.
      action={saveProfile.bind(null, id)}
      profile={profile}
      email={email}
      avatarUrl={avatar && `/profile/avatar?v=${avatar.digest}`}
    />
  )
}
