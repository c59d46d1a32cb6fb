// OpenMetrics text cannot hold a native histogram, so those are backfilled by remote write. The
// field numbers are those of Prometheus' prompb/types.proto.

const varint = (n) => (n < 128 ? [n] : [128 + (n % 128), ...varint(Math.floor(n / 128))]);
const whole = (field, n) => [field * 8, ...varint(n)];
const signed = (field, n) => whole(field, n < 0 ? -2 * n - 1 : 2 * n);
const double = (field, n) => [field * 8 + 1, ...new Uint8Array(Float64Array.of(n).buffer)];
const nested = (field, bytes) => [field * 8 + 2, ...varint(bytes.length), ...bytes];
const text = (field, string) => nested(field, Buffer.from(string));

/** `counts` are those of consecutive buckets, of which the first has the index `first`. */
function histogram({ seconds, schema, zeros, first, counts }) {
  const total = counts.reduce((sum, count) => sum + count, zeros);
  return [
    ...whole(1, total),
    ...signed(4, schema),
    ...double(5, 0.001),
    ...whole(6, zeros),
    ...nested(11, [...signed(1, first), ...whole(2, counts.length)]),
    ...counts.flatMap((count, i) => signed(12, count - (counts[i - 1] ?? 0))),
    ...whole(15, seconds * 1000),
  ];
}

export async function writeHistograms(url, name, samples) {
  const label = nested(1, [...text(1, "__name__"), ...text(2, name)]);
  const request = nested(1, [...label, ...samples.flatMap((each) => nested(4, histogram(each)))]);
  // Snappy, as one literal whose length takes two bytes.
  const last = request.length - 1;
  const body = Uint8Array.from([...varint(last + 1), 61 << 2, last & 255, last >> 8, ...request]);
  const response = await fetch(`${url}/api/v1/write`, { method: "POST", body });
  if (!response.ok) throw new Error(await response.text());
}
