import { NO_ATTRIBUTES, type Attributes } from '../model/attributes.ts';
import type { ElementName } from '../names.ts';
import { SchemaContext } from '../schema/context.ts';
import type { Schema } from '../schema/schema.ts';

const MAX_REMEMBERED = 64;

/**
 * A schema context that remembers its answers. A long document has few different contexts, so the schema is
 * asked a few dozen times and not once a node.
 */
export class UpcastPlace {
  private readonly children = new Map<ElementName, UpcastPlace | null>();
  private readonly filtered = new Map<Attributes, Attributes>();
  private readonly routes = new Map<ElementName, readonly ElementName[] | null>();

  constructor(
    private readonly schema: Schema,
    private readonly impliedNames: readonly ElementName[],
    readonly context: SchemaContext,
  ) {}

  static at(
    schema: Schema,
    impliedNames: readonly ElementName[],
    names: readonly ElementName[],
  ): UpcastPlace {
    return new UpcastPlace(schema, impliedNames, new SchemaContext(names));
  }

  /** The place inside a child of this name, or null if none may stand here. */
  enter(name: ElementName): UpcastPlace | null {
    let child = this.children.get(name);
    if (child === undefined) {
      const isAllowed = this.schema.checkChild(this.context, name);
      child = isAllowed ? new UpcastPlace(this.schema, this.impliedNames, this.context.push(name)) : null;
      this.children.set(name, child);
    }
    return child;
  }

  /** The fewest implied elements, outermost first, that let an item of this name stand here. */
  routeTo(name: ElementName): readonly ElementName[] | null {
    let route = this.routes.get(name);
    if (route === undefined) {
      route = this.findRoute(name, []);
      this.routes.set(name, route);
    }
    return route;
  }

  /** Runs of text share their attributes, so the last few answers serve most questions. */
  filter(attributes: Attributes): Attributes {
    if (attributes === NO_ATTRIBUTES) return attributes;
    let allowed = this.filtered.get(attributes);
    if (!allowed) {
      if (this.filtered.size > MAX_REMEMBERED) this.filtered.clear();
      this.filtered.set(attributes, (allowed = this.schema.filterAttributes(this.context, attributes)));
    }
    return allowed;
  }

  private findRoute(name: ElementName, taken: readonly ElementName[]): readonly ElementName[] | null {
    if (this.enter(name)) return taken;
    const routes = this.impliedNames.map((implied) =>
      taken.includes(implied) ? null : this.enter(implied)?.findRoute(name, [...taken, implied]),
    );
    return routes.reduce<readonly ElementName[] | null>(
      (best, route) => (route && (!best || route.length < best.length) ? route : best),
      null,
    );
  }
}
