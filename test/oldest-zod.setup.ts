// Fails every test file of the `oldest-zod` project unless it really runs on the first zod 4 of the peer range.
import { core as classic } from 'zod'
import { core as mini } from 'zod/mini'
import * as core from 'zod/v4/core'
import manifest from '../package.json'

for (const [entry, { version }] of Object.entries({ zod: classic, 'zod/mini': mini, 'zod/v4/core': core })) {
  const loaded = `^${version.major}.${version.minor}.${version.patch}`
  if (!manifest.peerDependencies.zod.endsWith(` || ${loaded}`)) {
    throw new Error(`${entry} is ${loaded}, but the peer range is ${manifest.peerDependencies.zod}`)
  }
}
