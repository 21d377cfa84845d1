import { z } from 'zod';

/** Some saves of version 1 count hints, and note the simulated dispatcher's help, for the whole shift and not by post. */
const ForWholeShift = z.looseObject({
  station: z.looseObject({
    posts: z.tuple([z.looseObject({ id: z.string() })], z.looseObject({ id: z.string() })),
  }),
  state: z.looseObject({
    assessment: z.looseObject({ hints: z.int() }),
    exercise: z.looseObject({ relieved: z.boolean() }).nullish(),
  }),
});

/** A save's data in today's form. What is not an earlier save is left for the schema to judge. */
export function upgraded(data: unknown): unknown {
  const earlier = ForWholeShift.safeParse(data).data;
  if (!earlier) return data;
  const { posts } = earlier.station;
  const { assessment, exercise } = earlier.state;
  return {
    ...earlier,
    state: {
      ...earlier.state,
      assessment: { ...assessment, hints: { [posts[0].id]: assessment.hints } },
      exercise: exercise && { ...exercise, relieved: exercise.relieved ? posts.map(({ id }) => id) : [] },
    },
  };
}
