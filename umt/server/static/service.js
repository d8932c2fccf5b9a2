/**
 * The reply has `answer` or `error`, and `isFailure` if the server gave no verdict on the request.
 * Once `signal` is aborted there is no reply: this throws.
 */
export async function ask(route, body, signal) {
  const request = {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
  };
  let reply;
  try {
    const response = await fetch(`v1/${route}`, { ...request, signal });
    const fields = await response.json();
    reply = response.ok ? { answer: fields } : { error: fields.error, isRefusal: response.status === 422 };
  } catch {
    reply = {};
  }
  signal?.throwIfAborted();
  const silence = { kind: "unreachable", message: "the server does not answer", position: null };
  const { answer, error = silence, isRefusal } = reply;
  return { route, body, answer, error: answer ? null : error, isFailure: !answer && !isRefusal };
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
