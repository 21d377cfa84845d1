import { fold, type PostId } from '#shared/ids.ts';
import { message } from '#shared/message.ts';
import type { Flaws, Path } from '../flaws.ts';
import type { Element, Post } from './layout.ts';
import type { PostSpec } from './specs.ts';
import type { Socket, Way } from './ways.ts';

/** A post under construction. */
export class Site {
  readonly spec: PostSpec;
  readonly post: Post;
  /** By the names that tracks use: `1.tip`, `1A`. */
  readonly sockets = new Map<string, Socket>();
  /** The far side of each line end. */
  readonly lineSockets = new Map<string, Socket>();
  /** By track id, and for a line by its end's address. */
  readonly ways = new Map<string, Way>();
  readonly flaws: Flaws;

  constructor(spec: PostSpec, flaws: Flaws) {
    this.spec = spec;
    this.flaws = flaws;
    this.post = {
      id: spec.id as PostId,
      name: spec.name,
      role: spec.role,
      speed: spec.speed,
      settings: spec.settings,
      signalBox: spec.signalBox ?? null,
      elements: new Map(),
      sections: [],
      tracks: [],
      signals: [],
      devices: [],
      lineEnds: [],
      platforms: [],
      routes: [],
    };
  }

  path(...rest: Path): Path {
    return [...this.spec.path, ...rest];
  }

  id<Id extends string>(address: string): Id {
    return `${this.post.id}/${address}` as Id;
  }

  register<Kind extends Element>(element: Kind, path: Path): Kind {
    const key = fold(element.address);
    if (this.post.elements.has(key))
      this.flaws.add(path, message('problem.duplicate', { name: element.address }));
    else this.post.elements.set(key, element);
    return element;
  }
}

/** Reports every name that repeats an earlier one. */
export function checkUnique(named: readonly { id: string; path: Path }[], flaws: Flaws): void {
  const seen = new Set<string>();
  for (const { id, path } of named) {
    if (seen.has(fold(id))) flaws.add(path, message('problem.duplicate', { name: id }));
    seen.add(fold(id));
  }
}
