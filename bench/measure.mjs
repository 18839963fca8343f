/**
 * Runs the contenders in short interleaved rounds, and gives each one's microseconds per call, round by round. It
 * counts this process's CPU time, garbage collection included, which other programs disturb less than the clock.
 */
export async function race(contenders, { rounds = 21, roundMicros = 20_000, warmMicros = 300_000 } = {}) {
  const entries = []
  for (const [name, call] of Object.entries(contenders)) {
    let calls = 1
    for (let spent = 0; spent < warmMicros; ) {
      const each = await timeCalls(call, calls)
      spent += each * calls
      calls = Math.min(calls * 4, Math.ceil(roundMicros / each))
    }
    entries.push({ name, call, calls, times: [] })
  }
  for (let round = 0; round < rounds; round++) {
    // One pays for the garbage of the one before, so the order changes.
    const order = round % 2 ? entries.toReversed() : entries
    for (let turn = 0; turn < order.length; turn++) {
      const { call, calls, times } = order[(round + turn) % order.length]
      times.push(await timeCalls(call, calls))
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, times]))
}

export function median(values) {
  return values.toSorted((a, b) => a - b)[values.length >> 1]
}

/** The median of the ratios within each round, so that a slow spell of the machine cancels out. */
export function medianRatio(times, baseline) {
  return median(times.map((time, round) => time / baseline[round]))
}

/** Three significant digits, which is more than a timing can promise. */
export function rounded(value) {
  return Number(value.toPrecision(3))
}

async function timeCalls(call, calls) {
  const before = process.cpuUsage()
  for (let done = 0; done < calls; done++) await call()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / calls
}
