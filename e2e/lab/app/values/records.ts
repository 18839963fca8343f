export interface Member {
  id: number
  version: number
  name: string
  city: string
  zip: string
  notes: string | null
  news: boolean
  tags: string[]
  badge: string | null
  stars: number
  lines: { id?: number | undefined; text: string }[]
}

function firstVersion(who: string): Member {
  return {
    id: who === 'Ann' ? 1 : 2,
    version: 1,
    name: who,
    city: 'Oslo',
    zip: '0150',
    notes: `About ${who}`,
    news: true,
    tags: ['red', 'blue'],
    badge: 'gold',
    stars: 3,
    lines: ['one', 'two', 'three'].map((text, index) => ({ id: index + 1, text })),
  }
}

// A page, an action and a route may be bundled apart.
const shared = globalThis as { members?: Map<string, Member> }
shared.members ??= new Map()
const members = shared.members

/** `key` keeps one scenario's records apart from the others'. */
export function findMember(key: string, who: string): Member {
  return members.get(`${key} ${who}`) ?? firstVersion(who)
}

export function updateMember(key: string, who: string, changes: Partial<Member>): void {
  const member = findMember(key, who)
  members.set(`${key} ${who}`, { ...member, ...changes, version: member.version + 1 })
}
