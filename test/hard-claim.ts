const stages = Array.from({ length: 10 }, (_, i) => i);
const locals = [...stages, 10].map((i) => `x${i}`).join(', ');
const doublings = stages.map((i) => `x${i} => [x${i + 1}, x${i + 1}]`).join(' | ');

/**
 * One net makes 1,024 copies of a packet, and the other 1,025. A formula that tells them apart must count that far,
 * which is deeper than the kernel accepts. So this is `unknown` at every budget, and uses all of it.
 */
export const hardClaim = `Copies = ${doublings} | x10 -> b
check new ${locals}. (a -> x0 | Copies) ~~ new ${locals}. (a => [x0, x10] | Copies)`;

/** The memory on the left does not matter, but only because what passes it refills `x`. No certificate can say that. */
export const undecidedWithMemory = `Medium = a -> x | *x | x -> b
check new x, y. (Medium | x -> y | *y | y {once m}-> x) ~~ new x. Medium`;

const twelve = Array.from({ length: 12 }, (_, i) => `a${i} {once m${i}}-> b${i}`).join(' | ');

/** Only the right net has a second memory, `k`, which is never spent before a packet has passed `m`. */
export const tooManyStates = `check ${twelve} | c {once m}-> d ~~ ${twelve} | new x. (c {once m}-> x | x {once k}-> d)`;
