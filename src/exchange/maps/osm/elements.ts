import type { Point } from '../../../domain/map/map-schema.ts';
import { areaFeatures, type Feature, kindOf, lineFeatures, OSM_CREDIT, type OsmData, type Tags } from './features.ts';

/** A way's point: given in place, or by the id of a node. */
export interface Vertex {
  ref?: string;
  at?: Point;
}

export interface Member {
  /** The id of a way. */
  ref: string;
  role: string;
  vertices: Vertex[];
}

/** A node, way or relation, as both the XML and Overpass's JSON have them. */
export interface OsmElement {
  type: string;
  id: string;
  tags: Tags;
  /** A node's position, or the middle of something else. */
  at?: Point;
  vertices: Vertex[];
  members: Member[];
}

/** Gathers elements in any order, then puts the aeroways together. */
export class ElementStore {
  private readonly nodes = new Map<string, Point>();
  private readonly ways = new Map<string, Vertex[]>();
  private readonly aeroways = new Map<string, OsmElement & { kind: string }>();

  add(element: OsmElement): void {
    const { type, id, at, vertices, tags } = element;
    if (type === 'node' && at) this.nodes.set(id, at);
    if (type === 'way' && vertices.length > 0) this.ways.set(id, vertices);
    const kind = kindOf(tags);
    if (kind) this.aeroways.set(`${type} ${id || `#${this.aeroways.size}`}`, { ...element, kind });
  }

  finish(): OsmData {
    const each = [...this.aeroways.values()].map((element) => this.featuresOf(element));
    return { features: each.flat(), shapeless: each.filter(({ length }) => length === 0).length, credit: OSM_CREDIT };
  }

  private featuresOf({ kind, tags, at, vertices, members }: OsmElement & { kind: string }): Feature[] {
    const waysOf = (isInner: boolean): Point[][] =>
      members
        .filter(({ role }) => (role === 'inner') === isInner)
        .map((member) =>
          this.pointsOf(member.vertices.length > 0 ? member.vertices : (this.ways.get(member.ref) ?? [])),
        )
        .map((points) => points.filter((point) => point !== undefined));
    const isChain = (kind === 'runway' || kind === 'taxiway') && tags.get('type') !== 'multipolygon';
    const features = [
      ...lineFeatures(kind, tags, this.pointsOf(vertices)),
      ...(isChain
        ? waysOf(false).flatMap((way) => lineFeatures(kind, tags, way))
        : areaFeatures(kind, tags, waysOf(false), waysOf(true))),
    ];
    return features.length === 0 && at ? [{ kind, tags, line: [at] }] : features;
  }

  private pointsOf(vertices: readonly Vertex[]): (Point | undefined)[] {
    return vertices.map(({ at, ref = '' }) => at ?? this.nodes.get(ref));
  }
}
