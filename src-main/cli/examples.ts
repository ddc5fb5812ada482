// What each help page opens with. A line must fit 78 columns, since a command cannot be wrapped.

export const SUBCOMMAND_EXAMPLES: Record<string, string[]> = {
  analyze: [
    'netout analyze --example school',
    'netout analyze edges.csv --nodes people.csv --net-out dorm --out found.csv',
    'netout analyze brain.graphml --net-out-distance x,y,z --out report.html',
    'netout analyze study.netout --net-out year --out study.netout',
  ],
  inspect: ['netout inspect edges.csv --nodes people.csv', 'netout inspect study.netout'],
  export: [
    'netout export study.netout --out found.xlsx --with-columns',
    'netout export study.netout --run 1 --out report.html',
  ],
  compare: [
    'netout compare --example school --methods auto,algorithm-2,leiden',
    'netout compare study.netout --net-out dorm --truth year --out methods.csv',
  ],
  batch: [
    'netout batch scans --net-out hemisphere --truth tissue --out results',
    'netout batch stack.mat --negative drop --strongest 10% --out results',
  ],
  serve: ['netout serve', 'netout serve study.netout --port 8000'],
  simulate: [
    'netout simulate --model homogeneous --nodes 5000 --levels 3 --out draw',
    'netout simulate --nodes 500 --sweep beta --values 0.05,0.1,0.2 --out ari.csv',
  ],
  chernoff: ['netout chernoff --model rank-one --p 0.3 --q 0.668 --beta 0.49'],
}

export const PROGRAM_EXAMPLES = [
  'netout edges.csv people.csv',
  ...SUBCOMMAND_EXAMPLES.analyze.slice(0, 2),
  'netout analyze --help',
]
