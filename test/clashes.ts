// @ts-nocheck: tests have no annotations, and the type check may reach this file through bench/.
const meet = (a, { x, y, width = 0, height = 0 }) =>
  a.x < x + width && x < a.x + a.width && a.y < y + height && y < a.y + a.height;

/**
 * The labels that lie on a line or on another label, each as [label, 'arc' or 'label', the other]. A label is a box
 * with an `id`, or several boxes with one `owner`. A line is an `id` and some `points`.
 */
export const clashes = (labels, lines) =>
  labels.flatMap((label) => [
    ...lines.filter(({ points }) => points.some((point) => meet(label, point))).map(({ id }) => [label.id, 'arc', id]),
    ...labels
      .filter((other) => (other.owner ?? other) !== (label.owner ?? label) && meet(label, other))
      .map(({ id }) => [label.id, 'label', id]),
  ]);
