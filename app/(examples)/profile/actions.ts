'use server'
import { revalidatePath } from 'next/cache'
import { redirect } from 'next/navigation'
import { withForm } from 'withform'
import { z } from 'zod'
import { saveAvatar } from '../../_models/avatars'
import { currentUser, endSession } from '../../_models/sessions'
import { updateProfile } from '../../_models/users'

// An app says this once, and builds each of its private actions on it.
const withUser = withForm.use(async ({ next, fail }) => {
  const user = await currentUser()
  // Unlike a redirect, failing keeps what was typed.
  return user ? next({ user }) : fail('You are signed out. Sign in from another tab, then save again.')
})

const schema = z.object({
  name: z.string().trim().min(1, 'Enter your name').max(80),
  bio: z.string().max(300).nullable(),
  birthday: z.date().nullable(),
  hourlyRate: z.number().min(0).max(10_000).nullable(),
  avatar: z
    .file()
    .max(500_000, 'Choose a picture of 500 kB or less')
    .mime(['image/png', 'image/jpeg', 'image/webp'], 'Choose a PNG, JPEG or WebP picture')
    .optional(),
})

export const saveProfile = withUser(
  schema,
  async ({ avatar, ...profile }, { ctx, args: [id], fail }) => {
    // A bound argument comes back from the browser, like any input.
    if (id !== ctx.user.id) return fail('This profile belongs to another account. Reload the page.')
    if (avatar) await saveAvatar(id, avatar)
    await updateProfile(id, profile)
    revalidatePath('/profile')
  },
  { args: [z.int()] },
)

export async function signOut(): Promise<void> {
  await endSession()
  redirect('/signin')
}
