/** The reply has `answer` or `error`. Once `signal` is aborted there is no reply: this throws. */
export async function ask(route, body, signal) {
  const request = body && {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  };
  let reply;
  try {
    const response = await fetch(`v1/${route}`, { ...request, signal });
    const fields = await response.json();
    reply = response.ok ? { answer: fields } : { error: fields.error };
  } catch {
    reply = {};
  }
  signal?.throwIfAborted();
  const silence = { kind: "unreachable", message: "the server does not answer", position: null };
  return { route, body, answer: reply.answer, error: reply.answer ? null : (reply.error ?? silence) };
}

/** Makes a function that runs its task and gives up the run before, so the newest always wins. */
export function newestOnly(task) {
  let running = new AbortController();
  const cancel = () => running.abort();
  const run = async (...given) => {
    cancel();
    const { signal } = (running = new AbortController());
    try {
      await task(signal, ...given);
    } catch (error) {
      if (!signal.aborted) throw error;
    }
  };
  return Object.assign(run, { cancel });
}
