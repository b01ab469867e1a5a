/** Lends a signal that the first Ctrl-C sets. A second Ctrl-C ends the process as usual. */
export async function interruptible<Result>(work: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const interruption = new AbortController()
  // npm and npx pass on a Ctrl-C that the terminal has already sent, so two that come together count as one.
  let first = Infinity
  const interrupt = () => {
    if (Date.now() - first > 1000) process.exit(130)
    first = Math.min(first, Date.now())
    interruption.abort()
  }
  process.on('SIGINT', interrupt)
  try {
    return await work(interruption.signal)
  } finally {
    if (!interruption.signal.aborted) process.off('SIGINT', interrupt)
  }
}
