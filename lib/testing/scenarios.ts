/** `inBothModes`: makes a Playwright `test` declare each scenario with and without JavaScript. */
import type { Fixtures, TestDetails, TestInfo, TestType } from '@playwright/test'

type Body<TArgs> = (args: TArgs, testInfo: TestInfo) => Promise<void> | void

export interface DeclareScenario<TArgs> {
  (title: string, body: Body<TArgs>): void
  (title: string, details: TestDetails, body: Body<TArgs>): void
}

/** What `test` has, besides all that Playwright’s has. */
export type FormTest<TTest extends object, TWorker extends object> = {
  /** Declares a scenario that runs only with JavaScript. */
  withJavaScript: DeclareScenario<TTest & TWorker>
  /** Declares a scenario that runs only without JavaScript. */
  withoutJavaScript: DeclareScenario<TTest & TWorker>
  /** Adds fixtures. The new `test` runs its scenarios in both modes too. */
  extend<TMoreTest extends object, TMoreWorker extends object = object>(
    fixtures: Fixtures<TMoreTest, TMoreWorker, TTest, TWorker>,
  ): FormTest<TTest & TMoreTest, TWorker & TMoreWorker>
} & TestType<TTest, TWorker>

type Declare = (...args: unknown[]) => void

const BOTH = [true, false]

export function inBothModes<TTest extends object, TWorker extends object>(
  base: TestType<TTest, TWorker>,
): FormTest<TTest, TWorker> {
  const use = base.use as Declare

  function repeat(declare: Declare, modes: boolean[]): Declare {
    return function scenario(...args) {
      const [title, ...rest] = args
      // `test.skip(condition)` and its kin annotate a scenario, and declare none.
      if (typeof title !== 'string' || typeof rest.at(-1) !== 'function') return atCaller(scenario, declare, args)
      for (const javaScriptEnabled of modes) {
        base.describe(() => {
          use({ javaScriptEnabled })
          atCaller(scenario, declare, [`${title} (${javaScriptEnabled ? 'with' : 'without'} JavaScript)`, ...rest])
        })
      }
    }
  }

  const both = (declare: unknown): Declare => repeat(declare as Declare, BOTH)
  // Copying from `base` also takes the symbol by which `mergeTests` knows a test's fixtures.
  return Object.assign(both(base), base, {
    only: both(base.only),
    skip: both(base.skip),
    fixme: both(base.fixme),
    fail: Object.assign(both(base.fail), { only: both(base.fail.only) }),
    withJavaScript: repeat(base as Declare, [true]),
    withoutJavaScript: repeat(base as Declare, [false]),
    extend: (fixtures: Parameters<typeof base.extend>[0]) => inBothModes(base.extend(fixtures)),
  }) as FormTest<TTest, TWorker>
}

/**
 * Playwright takes a test's place from the second frame of the stack, which would be this file: reports, editors and
 * `file.spec.ts:12` would all miss the scenario. It has no option for that, so its one look at the stack is answered
 * with the frames from `wrapper` outwards.
 */
function atCaller(wrapper: Declare, declare: Declare, args: unknown[]): void {
  const capture = Error.captureStackTrace
  Error.captureStackTrace = (target) => {
    Error.captureStackTrace = capture
    const format = Error.prepareStackTrace
    Error.prepareStackTrace = (error, frames) => format(error, [...frames.slice(0, 1), ...frames])
    capture(target, wrapper)
  }
  try {
    declare(...args)
  } finally {
    Error.captureStackTrace = capture
  }
}
