/**
 * What a person does with each field of `app/app/all`, by kit: `enter` gives it the value of the saved record, and
 * `clear` takes that away. `shows` is in its accessibility tree while it has the value. `data` is what the handler gets,
 * `entry` what is sent, and `cleared` what is sent after `clear`, where that is no blank (`null` for no entry).
 */

const button = (box) => box.locator('[role=combobox], button').first()
const option = (box, name) => box.page().getByRole('option', { name, exact: true })

const fill = (text) => async (box) => {
  const input = box.locator('input, textarea').first()
  // Leaving the last field renders the form, which takes the selection from an unchanged textarea.
  await input.focus()
  await input.fill(text)
}

const typing = (text, data = text) => ({
  enter: fill(text),
  clear: fill(''),
  shows: new RegExp(`: "?${text}`),
  data,
  entry: text,
})

const pick = (name) => async (box) => {
  await button(box).click()
  await option(box, name).click()
  await option(box, name).waitFor({ state: 'hidden' })
}

/** Types the start of a label, and takes what is found by keyboard. */
const search = (text, other) => async (box) => {
  const page = box.page()
  await button(box).click()
  await option(box, other).waitFor()
  await page.locator('input:focus').fill(text)
  await option(box, other).waitFor({ state: 'hidden' })
  await page.keyboard.press('ArrowDown')
  await page.keyboard.press('Enter')
  await page.getByRole('listbox').waitFor({ state: 'hidden' })
}

const tick = (role) => ({
  enter: (box) => box.locator('label').click(),
  clear: (box) => box.getByRole(role).click(),
  shows: /\[checked\]/,
  data: true,
  entry: 'true',
  cleared: 'false',
})

const inCalendar = (name) => async (box) => {
  const dialog = box.page().getByRole('dialog')
  await button(box).click()
  await dialog.getByRole('button', { name }).click()
  await dialog.waitFor({ state: 'hidden' })
}

const backspace = (times) => async (box) => {
  for (let count = 0; count < times; count++) await box.getByRole('combobox').press('Backspace')
}

const name = typing('Ada')
const seats = typing('3', 3)
const terms = tick('checkbox')
const plan = { enter: pick('Team'), clear: pick('None'), shows: /Team/, data: 'team', entry: 'team' }
const city = { enter: search('os', 'Lima'), clear: pick('None'), shows: /Oslo/, data: 'c2', entry: 'c2' }
const starts = {
  enter: inCalendar(/March 15(th)?, 2027/),
  clear: inCalendar('Clear'),
  shows: /March 15, 2027/,
  data: '2027-03-15T00:00:00.000Z',
  entry: '2027-03-15',
}

const shadcn = {
  name,
  notes: typing('By the window'),
  seats,
  plan,
  city,
  billing: {
    enter: (box) => box.getByText('Yearly').click(),
    clear: (box) => box.getByRole('radio', { name: 'Monthly' }).click(),
    shows: /"Yearly" \[checked\]/,
    data: 'yearly',
    entry: 'yearly',
    cleared: 'monthly',
  },
  terms,
  alerts: tick('switch'),
  starts,
  photo: {
    enter: (box) => box.getByLabel('Photo').setInputFiles({ name: 'a.txt', mimeType: '', buffer: Buffer.from('me') }),
    data: 'me',
  },
}

export const kits = {
  radix: shadcn,
  base: shadcn,
  'react-aria': {
    name,
    seats,
    plan: { ...plan, clear: pick('Free'), cleared: 'free' },
    starts: {
      ...starts,
      shows: /"month.*: "3".*"day.*: "15".*"year.*: "2027"/s,
      async clear(box) {
        await box.getByRole('spinbutton').last().click()
        for (let count = 0; count < 10; count++) await box.page().keyboard.press('Backspace')
      },
    },
  },
  mui: { name, plan, city: { ...city, clear: fill('') }, terms },
  'react-select': {
    city: { ...city, clear: backspace(1) },
    meals: {
      async enter(box) {
        await pick('Dinner')(box)
        await pick('Breakfast')(box)
      },
      clear: backspace(2),
      shows: /Remove Dinner.*Remove Breakfast/s,
      data: ['dinner', 'breakfast'],
      entry: 'dinner,breakfast',
      cleared: null,
    },
  },
}
