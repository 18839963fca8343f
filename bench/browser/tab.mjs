import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

/** Bundles code that imports from pages/ for production, as a script that sets `window.page` to its default export. */
export async function bundle(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: fileURLToPath(new URL('pages', import.meta.url)) },
    bundle: true,
    write: false,
    jsx: 'automatic',
    globalName: 'bundled',
    define: { 'process.env.NODE_ENV': '"production"' },
    // Next.js's own modules expect a build of Next.js.
    banner: { js: 'var process = { env: {} }' },
    footer: { js: 'window.page = bundled.default' },
    logLevel: 'error',
  })
  return outputFiles[0].text
}

/** Opens a script in a tab with a process of its own. */
export async function openTab(browser, script) {
  const tab = await browser.newPage()
  const errors = []
  tab.on('pageerror', ({ message }) => errors.push(message))
  await tab.setContent('<!doctype html><main></main>')
  await tab.evaluate(countRenders)
  await tab.addScriptTag({ content: script })
  const session = await tab.context().newCDPSession(tab)
  // The main thread's CPU time, which other programs disturb less than the clock.
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })

  const call = (step, argument) => tab.evaluate(([step, argument]) => window.page[step](argument), [step, argument])
  async function busyMillis() {
    const { metrics } = await session.send('Performance.getMetrics')
    return metrics.find(({ name }) => name === 'TaskDuration').value * 1000
  }
  return {
    errors,
    call,
    renders: () => tab.evaluate(() => window.renders),
    close: () => tab.close(),
    async time(step, argument) {
      const before = await busyMillis()
      await call(step, argument)
      return (await busyMillis()) - before
    },
  }
}

// React tells its developer tools of every commit, in production too.
function countRenders() {
  window.renders = 0
  window.__REACT_DEVTOOLS_GLOBAL_HOOK__ = {
    supportsFiber: true,
    inject: () => 1,
    onCommitFiberRoot: () => window.renders++,
  }
}
