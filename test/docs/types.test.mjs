import { describe, expect, test } from 'vitest'
import { writtenPages } from './blocks.mjs'
import { checkTypes } from './check-types.mjs'

test('the code in the README and the manual type-checks', () => {
  expect(checkTypes(writtenPages)).toEqual([])
})

describe('the check of code blocks', () => {
  const block = (language, ...lines) => [`\`\`\`${language}`, ...lines, '```', ''].join('\n')
  const one = block('ts', '// app/made-up/one.ts', 'export const one = 1')
  const given = '<!-- given\ndeclare const one: number\n-->\n\n'

  test.each([
    ['a type error', `Text\n\n${block('ts', '', 'const a: string = 1')}`, /^page:5: Type 'number'/],
    ['a syntax error', block('tsx', 'const a = <p>text</p'), /^page:2: '>' expected/],
    ['an export that the package lacks', block('ts', "import { nope } from 'withform/playwright'"), /member 'nope'/],
    [
      "a misuse of another block's export",
      one + block('ts', "import { one } from '@/app/made-up/one'", 'one()'),
      /^page:7: .*not callable/,
    ],
    ['a name given only to an earlier block', given + block('ts', 'one') + block('ts', 'one'), /^page:9: .*'one'/],
    ['an error in a hidden block', '<!-- hidden\n// app/made-up/db.ts\nnope()\n-->', /^page:3: .*'nope'/],
  ])('finds %s', (_, markdown, error) => {
    expect(checkTypes([{ path: 'page', markdown }])).toEqual([expect.stringMatching(error)])
  })

  test.each([
    ['a relative import', one + block('tsx', '// app/made-up/two.tsx', "import { one } from './one'", ';<p>{one}</p>')],
    ['a continued file', one + block('ts', '// app/made-up/one.ts', 'one.toFixed()')],
    ['other languages', block('sh', 'npm test') + block('js', 'unknown()')],
  ])('accepts %s', (_, markdown) => {
    expect(checkTypes([{ path: 'page', markdown }])).toEqual([])
  })
})
