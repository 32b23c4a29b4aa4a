import sax from 'sax';
import { InputError } from '../../../domain/model/input-error.ts';
import { ElementStore, type Member, type OsmElement } from './elements.ts';
import { type OsmData, positionOf } from './features.ts';

const ELEMENTS = new Set(['node', 'way', 'relation']);

/** OpenStreetMap XML, as the website, Overpass, JOSM and Osmium write it. */
export async function readOsmXml(text: AsyncIterable<string>, fileName: string): Promise<OsmData> {
  const store = new ElementStore();
  const parser = sax.parser(true);
  let root: string | undefined;
  let element: (OsmElement & { tags: Map<string, string> }) | undefined;
  let member: Member | undefined;
  let isInRemark = false;

  parser.onerror = ({ message }) => {
    const cause =
      message.startsWith('Unclosed root') || message.startsWith('Unexpected end')
        ? 'it ends too early; is the file cut short?'
        : message.split('\n')[0].toLowerCase();
    throw InputError.at(`${fileName}, line ${parser.line + 1}`, `is not valid XML: ${cause}`);
  };
  parser.onopentag = ({ name, attributes }) => {
    const {
      id = '',
      lon,
      lat,
      ref = '',
      role = '',
      k,
      v,
      type,
      action,
      visible,
    } = attributes as Record<string, string>;
    root ??= name;
    if (root !== 'osm') throw InputError.at(fileName, wrongRoot(root));
    isInRemark = name === 'remark';
    if (ELEMENTS.has(name)) {
      const isDeleted = action === 'delete' || visible === 'false';
      const at = positionOf(lon, lat);
      element = isDeleted ? undefined : { type: name, id, at, tags: new Map(), vertices: [], members: [] };
    } else if (name === 'tag' && k && v) element?.tags.set(k, v);
    else if (name === 'nd') (member ?? element)?.vertices.push({ ref, at: positionOf(lon, lat) });
    else if (name === 'center' && element) element.at = positionOf(lon, lat);
    else if (name === 'member' && type === 'way') {
      member = { ref, role, vertices: [] };
      element?.members.push(member);
    }
  };
  parser.onclosetag = (name) => {
    if (name === 'member') member = undefined;
    if (!ELEMENTS.has(name) || !element) return;
    store.add(element);
    element = undefined;
  };
  parser.ontext = (remark) => {
    if (isInRemark) refuseFailedQuery(remark, fileName);
  };

  for await (const piece of text) parser.write(root ? piece : piece.trimStart());
  parser.close();
  return store.finish();
}

function wrongRoot(root: string): string {
  return root.toLowerCase() === 'html'
    ? 'is a web page, not a map; did the download fail?'
    : `is XML, but not OpenStreetMap's: it starts with <${root.slice(0, 40)}>, not <osm>`;
}

/** Overpass answers a query that ran out of time or memory with what it had so far, and a remark. */
export function refuseFailedQuery(remark: string, fileName: string): void {
  if (/error/i.test(remark))
    throw InputError.at(fileName, `is incomplete; Overpass said: ${remark.trim().slice(0, 200)}`);
}
