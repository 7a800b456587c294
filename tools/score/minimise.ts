/** L-BFGS with a backtracking line search (Nocedal and Wright, Numerical Optimization, algorithm 7.4). */

/** Gives the value at a point, and fills in the gradient there. */
type Objective = (point: Float64Array, gradient: Float64Array) => number;

const memory = 12;

export function minimise(size: number, iterations: number, objective: Objective): Float64Array {
  let [point, gradient] = [new Float64Array(size), new Float64Array(size)];
  let loss = objective(point, gradient);
  const history: { step: Float64Array; change: Float64Array }[] = [];
  for (let iteration = 0; iteration < iterations; iteration++) {
    let direction = gradient.map((slope) => -slope);
    const alphas = history.map(({ step, change }) => {
      const alpha = dot(step, direction) / dot(step, change);
      direction = plus(direction, -alpha, change);
      return alpha;
    });
    const [latest] = history;
    const scale = latest
      ? dot(latest.step, latest.change) / dot(latest.change, latest.change)
      : 1 / Math.sqrt(dot(gradient, gradient));
    direction = direction.map((each) => each * scale);
    for (const [index, { step, change }] of [...history.entries()].reverse()) {
      direction = plus(direction, (alphas[index] ?? 0) - dot(change, direction) / dot(step, change), step);
    }

    const nextGradient = new Float64Array(size);
    let [next, nextLoss] = [point, Infinity];
    for (let length = 1; length > 1e-8 && !(nextLoss < loss); length /= 2) {
      next = plus(point, length, direction);
      nextLoss = objective(next, nextGradient);
    }
    if (!(loss - nextLoss > loss * 1e-7)) break;
    const move = { step: plus(next, -1, point), change: plus(nextGradient, -1, gradient) };
    // With several right choices the loss is not convex, and a step without curvature would spoil the estimate.
    if (dot(move.step, move.change) > 0) history.splice(0, history.length, move, ...history.slice(0, memory - 1));
    [point, gradient, loss] = [next, nextGradient, nextLoss];
  }
  return point;
}

function dot(a: Float64Array, b: Float64Array): number {
  return a.reduce((sum, each, index) => sum + each * (b[index] as number), 0);
}

function plus(a: Float64Array, factor: number, b: Float64Array): Float64Array<ArrayBuffer> {
  return a.map((each, index) => each + factor * (b[index] as number));
}
