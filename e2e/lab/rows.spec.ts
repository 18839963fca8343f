import fc from 'fast-check'
import { expect, test } from 'withform/playwright'
import { button, field, formErrors, holdPosts, posts, press, savedData, state, textFile } from './person'

const item = (page, index) => page.getByRole('group', { name: `Item ${index}` })
const titles = (page) => field(page, 'Title').evaluateAll((inputs) => inputs.map((input) => input.value))

async function openWith(page, ...more) {
  await page.goto('/rows')
  for (const [index, title] of more.entries()) {
    await press(page, 'Add an item')
    await field(item(page, index + 1), 'Title').fill(title)
  }
}

test('rows are added, moved and removed with their values', async ({ page, javaScriptEnabled }) => {
  await openWith(page, 'second', 'third')
  await field(item(page, 0), 'Kind a').check()
  await field(item(page, 1), 'Kind b').check()
  await press(item(page, 1), 'Add a note')
  await field(item(page, 1), 'Note 0').fill('inner')
  if (javaScriptEnabled) await field(item(page, 1), 'File').setInputFiles(textFile('mine.txt'))
  await press(item(page, 1), 'Up')
  await press(item(page, 2), 'Remove')
  await press(page, 'Add a preset')
  await expect(state(page)).toHaveText('editing dirty')
  await press(page, 'Save')
  expect((await savedData(page)).items).toEqual([
    { title: 'second', kind: 'b', notes: ['inner'], ...(javaScriptEnabled && { file: 'mine.txt' }) },
    { title: 'first', kind: 'a', notes: [] },
    { title: 'preset', notes: ['given'] },
  ])
  expect(await titles(page)).toEqual(['first'])
  await expect(field(page, 'Kind b')).not.toBeChecked()
})

test.withJavaScript(
  'row buttons send no request, and a row added and removed leaves the form clean',
  async ({ page }) => {
    await page.goto('/rows')
    const bodies = posts(page)
    await press(page, 'Add an item')
    await press(item(page, 1), 'Remove')
    await expect(state(page)).toHaveText('editing')
    expect(bodies).toEqual([])
  },
)

test('errors stay with their row, and a new row shows none', async ({ page }) => {
  await openWith(page, 'banned')
  await press(page, 'Save')
  await expect(field(item(page, 1), 'Title')).toHaveFieldError('Not for sale')
  await press(item(page, 0), 'Remove')
  await press(page, 'Add an item')
  await expect(field(item(page, 0), 'Title')).toHaveFieldError('Not for sale')
  await expect(field(item(page, 1), 'Title')).not.toHaveFieldError()
  await field(item(page, 0), 'Title').fill('mended')
  await press(item(page, 0), 'Down')
  await expect(field(item(page, 1), 'Title')).toHaveValue('mended')
  await expect(field(item(page, 1), 'Title')).not.toHaveFieldError()
})

test.withJavaScript('an answer finds its row though rows moved while it was on its way', async ({ page }) => {
  await openWith(page, 'banned')
  const release = await holdPosts(page)
  await press(page, 'Save')
  await press(item(page, 1), 'Up')
  release()
  await expect(field(item(page, 0), 'Title')).toHaveFieldError('Not for sale')
  await expect(field(item(page, 1), 'Title')).not.toHaveFieldError()
})

test('focus goes to the new row, then to its neighbour, then to the add button', async ({ page }) => {
  await openWith(page)
  await press(page, 'Add an item')
  await expect(field(item(page, 1), 'Title')).toBeFocused()
  await press(item(page, 1), 'Remove')
  await expect(field(item(page, 0), 'Title')).toBeFocused()
  await press(item(page, 0), 'Remove')
  await expect(button(page, 'Add an item')).toBeFocused()
})

test('an error on the list has a place, until a row is added', async ({ page }) => {
  await openWith(page)
  await press(item(page, 0), 'Remove')
  await press(page, 'Save')
  await expect(page.getByTestId('list-error')).toHaveText('Add an item')
  await expect(formErrors(page)).toBeEmpty()
  await expect(button(page, 'Add an item')).toBeFocused()
  await press(page, 'Add an item')
  await expect(field(page, 'Title')).toHaveValue('')
  await expect(page.getByTestId('list-error')).toHaveCount(0)
})

test('a row of only unticked boxes is still a row, and Enter saves', async ({ page }) => {
  await openWith(page)
  for (let count = 0; count < 3; count++) await press(page, 'Add a flag')
  await field(page, 'Flag 1').check()
  await field(page, 'Title').press('Enter')
  expect(await savedData(page)).toEqual({
    items: [{ title: 'first', notes: [] }],
    flags: [{ on: false }, { on: true }, { on: false }],
  })
})

test('a list cannot be saved past its limit', async ({ page, javaScriptEnabled }) => {
  await openWith(page)
  for (let count = 0; count < 7; count++) await press(page, 'Add a flag')
  if (javaScriptEnabled) await press(page, 'Save')
  await expect(formErrors(page)).toHaveText('A list has too many rows: the limit is 6')
  await expect(field(page, 'Title')).toHaveValue('first')
})

test.withJavaScript('a draft brings rows back', async ({ page }) => {
  await openWith(page, 'second', 'third')
  await press(item(page, 0), 'Remove')
  await page.reload()
  await expect.poll(() => titles(page)).toEqual(['second', 'third'])
})

const operation = fc.record({
  type: fc.constantFrom(
    'Add an item',
    'Add a preset',
    'Remove',
    'Up',
    'Down',
    'Add a note',
    'Drop 0',
    'Kind a',
    'Kind b',
    'type',
  ),
  row: fc.nat(5),
})

// The form is held to one model with and without JavaScript, so the two agree.
for (const [run, operations] of fc
  .sample(fc.array(operation, { minLength: 14, maxLength: 14 }), { seed: 5, numRuns: 4 })
  .entries()) {
  test(`any sequence of row operations gives the same values (${run})`, async ({ page }) => {
    await page.goto('/rows')
    const model = [{ title: 'first', kind: '', notes: [] }]
    for (const [step, { type, row }] of operations.entries()) {
      const index = row % (model.length || 1)
      const target = model[index]
      if (type === 'Add an item' || type === 'Add a preset' || !target) {
        if (model.length === 6) continue
        const preset = type === 'Add a preset'
        model.push({ title: preset ? 'preset' : '', kind: '', notes: preset ? ['given'] : [] })
        await press(page, preset ? type : 'Add an item')
      } else if (type === 'type') {
        target.title = `title ${step}`
        await field(item(page, index), 'Title').fill(target.title)
        if (target.notes.length)
          await field(item(page, index), 'Note 0').fill(target.notes.fill(`note ${step}`, 0, 1)[0])
      } else if (type.startsWith('Kind')) {
        target.kind = type.at(-1)
        await field(item(page, index), type).check()
      } else if (type !== 'Drop 0' || target.notes.length) {
        if (type === 'Add a note') target.notes.push('')
        else if (type === 'Drop 0') target.notes.shift()
        else model.splice(index, 1)
        if (type === 'Up' || type === 'Down') model.splice(Math.max(0, index + (type === 'Up' ? -1 : 1)), 0, target)
        await press(item(page, index), type)
      }
      const shown = () =>
        page.getByRole('group').evaluateAll((rows) =>
          rows.map((row) => ({
            title: row.querySelector('[name$=title]').value,
            kind: row.querySelector(':checked')?.value ?? '',
            notes: [...row.querySelectorAll('input[name*=notes]')].map((input) => input.value),
          })),
        )
      await expect(async () => expect(await shown()).toEqual(model)).toPass()
    }
  })
}
