import { expect, test } from 'vitest'
import { examples } from '../examples'
import { readContents } from './contents'

test("each example stands beside one guide in the manual's index, which is how the home page finds it", () => {
  const listed = readContents().flatMap(({ pages }) => pages.flatMap((page) => page.examples))
  expect(listed.map(({ slug }) => slug).sort()).toEqual(examples.map(({ slug }) => slug).sort())
})
