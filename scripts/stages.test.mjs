import { expect, test } from 'vitest'
import { attempt } from './shell.mjs'

function run(...groups) {
  const stage = ([name, code]) => ({ name, command: [process.execPath, '--eval', code] })
  const stages = JSON.stringify(groups.map((group) => Object.entries(group).map(stage)))
  const script = `import { runStages } from './scripts/stages.mjs'; await runStages(...${stages})`
  return attempt([process.execPath, '--input-type=module', '--eval', script], { stdio: 'pipe', encoding: 'utf8' })
}

test('shows what each stage printed, and its time', () => {
  const { status, stdout } = run({ one: 'console.log(1 + 1)', two: '' }, { three: '' })
  expect(status).toBe(0)
  expect(stdout).toContain('Passed: one\n2\n')
  for (const name of ['one', 'two', 'three']) expect(stdout).toMatch(new RegExp(`^ +\\d+  ${name}$`, 'm'))
})

test.each(['process.exit(2)', 'process.kill(process.pid)'])('after %s its group ends, and no other starts', (code) => {
  const { status, stdout, stderr } = run({ broken: code, beside: '' }, { later: '' })
  expect([status, stderr.trim()]).toEqual([1, 'Failed: broken.'])
  expect(stdout).toContain('Passed: beside')
  expect(stdout).not.toContain('later')
})

test('what a failed stage printed comes after all that passed', () => {
  const { stdout } = run({ broken: 'console.log("the cause"); process.exit(1)', slow: 'setTimeout(() => {}, 200)' })
  expect(stdout).toMatch(/Passed: slow.*What broken printed\nthe cause\n.*Time of each stage/s)
})
