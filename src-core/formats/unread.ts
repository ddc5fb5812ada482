// Files that would otherwise pass for text that we read, each with its name and a way out.
import type { TextFile } from './text'

interface Unread {
  what: string
  start: RegExp
  /** For a format whose header is optional. */
  extension?: RegExp
  remedy: string
}

export const EXPORT = 'Export the data as CSV, GraphML, GEXF or GML.'
const FROM_GEPHI = 'Open it in Gephi, and export it as GraphML or GEXF.'
const viaNetworkX = (read: string) =>
  `Convert it in Python: nx.write_graphml(nx.${read}, "network.graphml").`

/** The first to match names the file. */
const UNREAD: Unread[] = [
  {
    what: 'a web page',
    start: /^\s*<(!doctype html|html)/i,
    remedy: 'A download may have failed: fetch the data file itself.',
  },
  {
    what: 'an XGMML file',
    start: /^\s*<[^]{0,4000}(cs\.rpi\.edu\/(XGMML|~puninj)|xgmml\.dtd)/i,
    remedy: 'In Cytoscape, export the network as GraphML or as Cytoscape.js JSON.',
  },
  {
    what: 'XML, but neither GraphML nor GEXF',
    start: /^\s*<(\?xml|!--|!doctype|\w+[^<>]*\sxmlns)/i,
    remedy: EXPORT,
  },
  {
    what: 'a Git LFS pointer and not the data',
    start: /^version https:\/\/git-lfs/,
    remedy: 'Run “git lfs pull” and open it again.',
  },
  {
    what: 'a Graphviz file',
    start: /^(\s*\/\/.*\r?\n)*\s*(strict\s+)?(di)?graph\b([^\n{]*|( +\S+)?\s+)\{/i,
    remedy: 'Convert it with Graphviz: gv2gml network.gv > network.gml.',
  },
  { what: 'a GDF file', start: /^\s*nodedef>/i, remedy: FROM_GEPHI },
  { what: 'a Netdraw VNA file', start: /^\s*\*(node|tie) (data|properties)/i, remedy: FROM_GEPHI },
  { what: 'a Tulip file', start: /^\s*\(tlp\s/, remedy: 'In Tulip, export it as GML.' },
  {
    what: 'a LEDA graph',
    start: /^(#.*\r?\n|\r?\n)*LEDA\.GRAPH\s/,
    remedy: viaNetworkX('read_leda(path)'),
  },
  {
    what: 'a graph6 file',
    start: /^>>graph6<</,
    extension: /\.(g6|graph6)$/i,
    remedy: viaNetworkX('read_graph6(path)'),
  },
  {
    what: 'a sparse6 file',
    start: /^>>sparse6<</,
    extension: /\.(s6|sparse6)$/i,
    remedy: viaNetworkX('read_sparse6(path)'),
  },
  {
    what: 'GraphSON',
    start:
      /^\s*\{[^]{0,4000}("@type"\s*:\s*"(g|tinker):|"(outE|inE)"\s*:\s*\{|"_type"\s*:\s*"vertex")/,
    remedy: 'In Gremlin, write it as GraphML: g.io("network.xml").write().iterate().',
  },
  {
    what: 'GeoJSON',
    start: /^\s*\{[^[]{0,4000}"type"\s*:\s*"FeatureCollection"/,
    remedy: 'Export its attribute table as CSV: ogr2ogr -f CSV table.csv map.geojson.',
  },
  {
    what: 'a Cytoscape CX file',
    start: /^\s*\[\s*\{\s*"(numberVerification|CXVersion)"/,
    remedy: 'In Cytoscape, export the network as GraphML or as Cytoscape.js JSON.',
  },
  {
    what: 'an R object written by dput or dump',
    start: /^\s*(\S+ <-\s+)?(structure\((list\(|c\(|\d)|new\("\w+Matrix")/,
    remedy:
      'Load it in R as x. Then save a table or matrix with write.csv(as.matrix(x), "data.csv"), or a graph with igraph::write_graph(x, "network.graphml", "graphml").',
  },
  {
    what: 'a NumPy file of pickled Python objects',
    start: /^\x93NUMPY[^}]*'\|O'/,
    remedy:
      'Unpickling can run any code. If you trust the file, load it in Python and save plain numbers: np.save("matrix.npy", np.asarray(x, dtype=float)), or scipy.sparse.save_npz for a sparse matrix.',
  },
  {
    what: 'a NumPy vector',
    start: /^\x93NUMPY[^}]*'shape': *\(\d+L?,\)/,
    remedy:
      'Save a value for each node as CSV, or a list of all pairs as a matrix: np.save("matrix.npy", scipy.spatial.distance.squareform(x)).',
  },
  { what: 'a PDF', start: /^%PDF-/, remedy: EXPORT },
]

export const findUnread = ({ head, source }: TextFile) =>
  UNREAD.find(({ start, extension }) => start.test(head) || extension?.test(source.name))
