// Cuts the server's stream into the packets that Player.java describes, and tells it how to keep time.

const HEADER_FLOATS = 5;

onmessage = async ({ data: speaker }) => {
  speaker.onmessage = ({ data: early }) =>
    fetch('pace', { method: 'POST', body: new URLSearchParams({ early }) }).catch(() => {});
  try {
    const reply = await fetch('sound', { method: 'POST' });
    if (!reply.ok) return postMessage(await reply.text());
    const reader = reply.body.getReader();
    let bytes = new Uint8Array(0);
    for (let chunk; (chunk = (await reader.read()).value);) {
      const joined = new Uint8Array(bytes.length + chunk.length);
      joined.set(bytes);
      joined.set(chunk, bytes.length);
      bytes = joined.subarray(passOn(new Float32Array(joined.buffer, 0, joined.length >> 2), speaker) * 4);
    }
    postMessage('The sound has stopped here. Another page may have taken it over.');
  } catch {
    postMessage('The sound was cut off.');
  }
};

/** Returns how many floats made whole packets. */
function passOn(floats, speaker) {
  let at = 0;
  while (at + HEADER_FLOATS <= floats.length) {
    const [frames, points, seconds, ...peaks] = floats.subarray(at, at + HEADER_FLOATS);
    const from = at + HEADER_FLOATS, to = from + 2 * frames;
    if (to + points > floats.length) break;
    at = to + points;
    speaker.postMessage({ samples: floats.slice(from, to), moment: points && { seconds, peaks, curve: floats.slice(to, at) } });
  }
  return at;
}
