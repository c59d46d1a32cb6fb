/** Two values of any lane type, as doubles. */
export function loadPair<T>(at: usize): v128 {
  if (sizeof<T>() === 8) return v128.load(at);
  const pair = v128.load64_zero(at);
  return isFloat<T>() ? f64x2.promote_low_f32x4(pair) : f64x2.convert_low_i32x4_s(pair);
}
