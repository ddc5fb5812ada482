// Binary formats that Netout knows but does not read, each with a way to a file that it does.
/* eslint-disable no-control-regex */
import { inputError } from '../../base/errors'
import { baseName, type ByteSource } from '../source'

interface Unread {
  what: string
  /** In it, FILE stands for the file's name, quoted. */
  remedy: string
  /** Its first bytes, a character for each. */
  start?: RegExp
  /** Its usual names. One is evidence only together with `start`, or with `namedStart`. */
  name?: RegExp
  /** First bytes that would not tell without the name. */
  namedStart?: RegExp
}

export const UNPACK = 'Unpack it and open its files.'
const SAVE = 'Save the data as CSV or xlsx.'
const EXPORT_TABLES = 'Export the tables of edges and nodes as CSV.'
const WRITE_IN_R =
  'igraph::write_graph(x, "network.graphml", "graphml") for an igraph network, ' +
  'write.csv(as.matrix(x), "network.csv") for a matrix or a statnet network, or ' +
  'write.csv(x, "table.csv") for a data frame'
const BZIP2_OR_XZ = /^(BZh\d|\xfd7zXZ)/
const BINARY = /[\0-\x08]/

/** The first that fits is taken. gzip and Zstandard have been taken off by now. */
const FILES: Unread[] = [
  {
    what: 'an R data file',
    start: /^([XB]\n\0{0,3}[\x02\x03]\0|A\r?\n[23]\r?\n\d{6}\r?\n\d{6}\r?\n)/,
    name: /\.rds$/i,
    namedStart: BZIP2_OR_XZ,
    remedy: `In R, run x <- readRDS(FILE), then ${WRITE_IN_R}.`,
  },
  {
    what: 'an R data file',
    start: /^RD[ABX]\d\r?\n[ABX]\r?\n/,
    name: /\.(rdata|rda)$/i,
    namedStart: BZIP2_OR_XZ,
    remedy: `In R, print(load(FILE)) names its objects. With yours as x, run ${WRITE_IN_R}.`,
  },
  {
    what: 'a Python pickle',
    start: /^(\x80[\x02-\x05]|c(copy_reg|networkx[\w.]*|numpy[\w.]*)\n\w+\n[pq(])/,
    name: /\.(g?pickle|pkl|pck|joblib)$/i,
    namedStart: /^(BZh\d|\xfd7zXZ|\([dl]p\d|[\]}]q|x[\x01^\x9c\xda])/,
    remedy:
      'Loading a pickle can run any code. If you trust it, load it as x in Python and run networkx.write_graphml(x, "network.graphml"), or x.to_csv("table.csv") for a data frame.',
  },
  {
    what: 'an AnnData file',
    name: /\.h5ad$/i,
    namedStart: /^\x89HDF/,
    remedy:
      'In Python, run a = anndata.read_h5ad(FILE); scipy.io.mmwrite("network.mtx", a.obsp["connectivities"]); a.obs.to_csv("nodes.csv").',
  },
  {
    what: 'an HDF5 file',
    start: /^\x89HDF\r\n/,
    name: /\.(h5|hdf5?|loom)$/i,
    remedy: 'Save the matrix with numpy.save, or the table as CSV.',
  },
  {
    what: 'a Feather or Arrow file',
    start: /^(ARROW1\0\0|FEA1\0)/,
    name: /\.(feather|arrows?|ipc)$/i,
    namedStart: /^\xff{4}/,
    remedy: 'Save it as Parquet: in Python, pandas.read_feather(FILE).to_parquet("table.parquet").',
  },
  {
    what: 'an encrypted Parquet file',
    start: /^PARE[^]{0,3}\0\0/,
    remedy: 'Save it without encryption.',
  },
  {
    what: 'a SAS data set',
    start: /^\0{12}\xc2\xea\x81`/,
    name: /\.sas7bdat$/i,
    remedy: 'Export it as CSV: in R, write.csv(haven::read_sas(FILE), "table.csv").',
  },
  {
    what: 'a SAS transport file',
    start: /^HEADER RECORD\*{7}LIB/,
    name: /\.xpt$/i,
    remedy: 'Export it as CSV: in R, write.csv(haven::read_xpt(FILE), "table.csv").',
  },
  {
    what: 'a portable or encrypted SPSS file',
    start: /^[^]{36,40}(ASCII SPSS PORT FILE|ENCRYPTEDSAV)|^[^]{8}ENCRYPTEDSAV/,
    name: /\.por$/i,
    remedy: 'Save it from SPSS as a .sav file without a password.',
  },
  {
    what: 'an SQLite database',
    start: /^SQLite format 3\0/,
    name: /\.sqlite3?$/i,
    remedy: 'Export each table: sqlite3 -header -csv FILE "select * from edges" > edges.csv',
  },
  {
    what: 'a DuckDB database',
    start: /^[^]{8}DUCK[^]\0/,
    name: /\.duckdb$/i,
    remedy: EXPORT_TABLES,
  },
  {
    what: 'an Access database',
    start: /^\0\x01\0\0Standard (Jet|ACE) DB/,
    name: /\.(mdb|accdb)$/i,
    remedy: EXPORT_TABLES,
  },
  { what: 'an Avro file', start: /^Obj\x01/, name: /\.avro$/i, remedy: EXPORT_TABLES },
  { what: 'an ORC file', name: /\.orc$/i, namedStart: /^ORC/, remedy: EXPORT_TABLES },
  {
    what: 'a graph-tool file',
    start: /^\xe2\x9b\xbe gt/,
    name: /\.gt$/i,
    remedy: 'In Python, run graph_tool.load_graph(FILE).save("network.graphml").',
  },
  {
    what: 'half of a UCINET data set',
    name: /\.##[hd]$/i,
    namedStart: BINARY,
    remedy: 'In UCINET, export the data set as a DL file or to Excel.',
  },
  {
    what: 'a NIfTI or CIFTI image',
    start: /^([^]{344}n\+1|[^]{4}n\+2)\0/,
    name: /\.nii$/i,
    remedy: 'Save the connectivity matrix as text, as wb_command -cifti-convert -to-text does.',
  },
  { what: 'an old or protected Office file', start: /^\xd0\xcf.\xe0/, remedy: SAVE },
  { what: 'a bzip2 archive', start: /^BZh\d1AY&SY/, name: /\.bz2$/i, remedy: UNPACK },
  { what: 'an xz archive', start: /^\xfd7zXZ/, name: /\.xz$/i, remedy: UNPACK },
  { what: 'an LZ4 archive', start: /^\x04"M\x18/, name: /\.lz4$/i, remedy: UNPACK },
  { what: 'a Unix compress archive', start: /^\x1f\x9d/, name: /\.Z$/, remedy: UNPACK },
  { what: 'a 7z archive', start: /^7z\xbc\xaf/, name: /\.7z$/i, remedy: UNPACK },
  { what: 'a RAR archive', start: /^Rar!\W\W\W/, name: /\.rar$/i, remedy: UNPACK },
]

/** Formats that are zip archives, known by the name of a `member`. */
const ARCHIVES: (Unread & { member: RegExp })[] = [
  { what: 'an OpenDocument file', member: /^mimetype$/, remedy: SAVE },
  {
    what: 'a Gephi project',
    member: /^(Project_xml|Workspace_\d+_xml)$/,
    name: /\.gephi$/i,
    remedy: 'In Gephi, choose File > Export > Graph file, and save it as GEXF or GraphML.',
  },
  {
    what: 'a Cytoscape session',
    member: /^CytoscapeSession[^/]*\/([\d.]+version|cysession\.xml)$|^[^/]+\/cysession\.xml$/,
    name: /\.cys$/i,
    remedy: 'In Cytoscape, choose File > Export > Network to File, and save it as GraphML.',
  },
  {
    what: 'a PyTorch file',
    member: /^[^/]+\/data\/0$/,
    name: /\.pth?$/i,
    remedy: 'In Python, save its edges with numpy.savetxt("edges.txt", edge_index.T, fmt="%d").',
  },
  { what: 'an Apple Numbers file', member: /^Index\/Document\.iwa$/, remedy: SAVE },
]

export const hasUnreadName = (file: string) =>
  [...FILES, ...ARCHIVES].some(({ name }) => name?.test(file))

export function refuseUnread(source: ByteSource, head: string): void {
  const unread = FILES.find(
    ({ start, name, namedStart }) =>
      start?.test(head) || (name?.test(source.name) && namedStart?.test(head)),
  )
  if (unread) throw refusal(unread, source)
}

export function refuseUnreadArchive(archive: ByteSource, members: ByteSource[]): void {
  const unread = ARCHIVES.find(({ member }) => members.some(({ name }) => member.test(name)))
  if (unread) throw refusal(unread, archive)
}

function refusal({ what, remedy }: Unread, source: ByteSource) {
  return inputError(
    `This is ${what}, which Netout cannot read.`,
    remedy.replace('FILE', () => JSON.stringify(baseName(source))),
    { file: source.name },
  )
}
