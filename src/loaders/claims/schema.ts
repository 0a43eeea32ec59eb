import { z } from 'astro/zod';

const side = z.enum(['above', 'below', 'left', 'right', 'above left', 'above right', 'below left', 'below right']);

/** `[x, y]` or `[x, y, side of the label]`, in the units of the paper's TikZ. */
const spot = z.tuple([z.number(), z.number(), side.optional()]);

/** `[x, y, bend, bend]`: a square whose arcs in and out bend by so many degrees, to the left as a packet travels. */
const bentSpot = z.tuple([z.number(), z.number(), z.number(), z.number()]);

const anySpot = z.union([spot, bentSpot]);

/** By channel name or by distributor, as typed. In a family, `bi` stands for each of b1 to bn, from `first` to `last`. */
export const layoutSchema = z.record(z.string(), z.union([anySpot, z.strictObject({ first: anySpot, last: anySpot })]));

/** Written out, or named in layouts.yaml. */
const layout = z.union([z.string(), layoutSchema]);

const verdict = z.enum(['equivalent', 'different']);

/** Text in which `$…$` and `$$…$$` hold TeX. */
const textWithMaths = z.string();

/** The rounds of a game. `WrittenRound` says what the fields mean. */
const script = z.array(
  z.strictObject({
    side: z.enum(['left', 'right']),
    move: z.string(),
    answer: z.array(z.string()).optional(),
    say: z.string(),
    shows: z.string().optional(),
  }),
);

export const kinds = ['theorem', 'warning', 'definition', 'step', 'lemma', 'law', 'extension'] as const;

/** The front matter of src/content/claims/ID.mdx. Its body is the argument, under headings of level 2. */
export const entrySchema = z.strictObject({
  title: z.string(),
  /** An extension is this site's own. Everything else is credited to the paper. */
  kind: z.enum(kinds),
  /** Its rank among the statements of its kind. */
  order: z.number(),
  /** One plain sentence, for lists, search and link previews. */
  description: z.string(),
  /** Where the paper has it, or raises the question. */
  inPaper: z.string(),
  statement: textWithMaths,
  /** One claim. It may mention the definitions in networks.net; in a family, `b1..bn` is the list of targets. */
  source: z.string(),
  expect: verdict,
  /** If the statement says more than the source, how the two are related. */
  instance: textWithMaths.optional(),
  /** The Coq theorem, applied to the arguments that give `source`. Or `none`, and the page says that it has no such proof. */
  coq: z.string(),
  names: z.tuple([z.string(), z.string()]).optional(),
  layouts: z.strictObject({ left: layout, right: layout }).partial().default({}),
  /** Makes it a family: the n shown first, the least n for which it holds, and the Coq theorem that refutes it below that. */
  family: z.strictObject({ n: z.int(), least: z.int(), counterexample: z.string() }).optional(),
  /** Dropped hypotheses and other changes. Each replaces every occurrence of some pieces of the source. */
  variants: z
    .array(
      z.strictObject({
        label: textWithMaths,
        replace: z.record(z.string(), z.string()),
        expect: verdict,
        why: textWithMaths,
      }),
    )
    .default([]),
  /** For a lemma: the attack that is its point, and how that goes once `replace` has taken the `hypothesis` away. */
  game: z
    .strictObject({
      script,
      packet: z.string(),
      hypothesis: z.string(),
      without: z.strictObject({ script, replace: z.record(z.string(), z.string()) }),
    })
    .optional(),
  /** The IDs of the statements that it rests on. */
  uses: z.array(z.string()).default([]),
  /** Its counterparts in the authors' Isabelle library. `status` is a few words about them, and `state` a sentence or two. */
  isabelle: z
    .strictObject({ facts: z.array(z.string()), theory: z.string(), status: z.string(), state: z.string() })
    .optional(),
});

export type ClaimEntry = z.infer<typeof entrySchema>;
export type Kind = ClaimEntry['kind'];
export type WrittenLayout = z.infer<typeof layoutSchema>;
export type Spot = z.infer<typeof anySpot>;
